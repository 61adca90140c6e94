namespace GaussianPS.IO;

/// <summary>How column names are compared, made up and shown.</summary>
internal static class ColumnNames
{
    private const int MostListed = 12;

    public static bool Match(string name, string wanted) =>
        string.Equals(Trim(name), Trim(wanted), StringComparison.OrdinalIgnoreCase);

    public static string Trim(string name) => name.Trim().Trim('\uFEFF', '\u200B');

    /// <summary>The text without the spaces, underscores, dashes and dots that programs put in names.</summary>
    public static string Unspaced(string text) =>
        string.Concat(text.Where(c => !char.IsWhiteSpace(c) && c is not ('_' or '-' or '.')));

    /// <summary>The name of a column that has none: H1, H2 and so on, as Import-Csv has it.</summary>
    public static string Default(int column) => $"H{column + 1}";

    public static string[] Defaults(int count) => [.. Enumerable.Range(0, count).Select(Default)];

    /// <summary>The cells of a header as names: trimmed, and with the default for a blank one.</summary>
    public static string[] FromHeader(IEnumerable<string> cells) =>
        [.. cells.Select((cell, column) => Trim(cell) is { Length: > 0 } name ? name : Default(column))];

    /// <summary>Whether a name stands in the text with no letter or digit beside it.</summary>
    public static bool IsWordOf(string text, string name)
    {
        bool IsEdge(int index) => index < 0 || index >= text.Length || !char.IsLetterOrDigit(text[index]);

        for (var from = 0; from < text.Length;)
        {
            var start = text.IndexOf(name, from, StringComparison.OrdinalIgnoreCase);
            if (start < 0 || (IsEdge(start - 1) && IsEdge(start + name.Length)))
            {
                return start >= 0;
            }

            from = start + 1;
        }

        return false;
    }

    /// <summary>Names that an object can carry: an empty one gets its default, and a repeated one a number.</summary>
    public static string[] MakeUnique(IReadOnlyList<string> names)
    {
        var taken = new HashSet<string>(KnownWords.Reserved, StringComparer.OrdinalIgnoreCase);
        var unique = new string[names.Count];
        for (var column = 0; column < unique.Length; column++)
        {
            unique[column] = names[column].Length == 0 ? Default(column) : names[column];
            while (!taken.Add(unique[column]))
            {
                unique[column] += $"_{column + 1}";
            }
        }

        return unique;
    }

    /// <summary>A name as it is typed in PowerShell.</summary>
    public static string Literal(string name) =>
        name.All(char.IsLetterOrDigit) ? name : $"'{Excerpt.Printable(name).Replace("'", "''")}'";

    public static string Literals(IEnumerable<string> names) => string.Join(",", names.Select(Literal));

    public static string List(IReadOnlyList<string> names, IEnumerable<int> columns) =>
        List([.. columns.Select(column => names[column])]);

    public static string List(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostListed).Select(name => Excerpt.Quote(name)))
        + (names.Count > MostListed ? $" and {names.Count - MostListed} more" : "");
}

namespace GaussianPS.IO;

/// <summary>Tells the words of a title or a remark from the names and cells of a table.</summary>
internal static class Prose
{
    /// <summary>Whether some word belongs in a sentence or a title more than in a header.</summary>
    public static bool IsAmong(IEnumerable<string> names)
    {
        static bool IsProse(string word) => KnownWords.Prose.Contains(word) || word is [.., '=' or ':' or ','];

        var words = string.Join(" ", names.SelectMany(Words.Texts).Where(IsProse));
        return words.Length > 0 && !ColumnNames.Match(words, KnownWords.FromTo);
    }

    /// <summary>Whether a space follows a line's delimiters, as in a sentence, but not the rows'.</summary>
    public static bool IsPunctuated(Line line, List<Line> rows, char delimiter)
    {
        var spaced = $"{delimiter} ";
        int CountIn(string text) => text.Split([spaced], StringSplitOptions.None).Length - 1;

        // One inside a quoted name, as in "Last, First", is no delimiter.
        var hasSpacedDelimiter = CountIn(line.Text) > line.Cells.Sum(CountIn);
        return hasSpacedDelimiter && !rows.Exists(row => row.Text.Contains(spaced)) && !IsLinedUp(line, rows, spaced);
    }

    /// <summary>Whether the spaces only push names to the right, so that they end where the rows' cells do.</summary>
    private static bool IsLinedUp(Line line, List<Line> rows, string spaced)
    {
        var text = line.Text;
        bool IsSpacedAt(int k) => string.CompareOrdinal(text, k, spaced, 0, spaced.Length) == 0;
        bool IsSharedAt(int k) => rows.TrueForAll(row => row.Text[k] == text[k]);

        var endAlike = rows.Count > 0 && rows.TrueForAll(row => row.Text.Length == text.Length);
        return endAlike && Enumerable.Range(0, text.Length).Where(IsSpacedAt).Any(IsSharedAt);
    }
}

namespace GaussianPS.Input;

/// <summary>The fields that a command reads from each row, in order.</summary>
internal sealed class Schema(params Field[] fields)
{
    public IReadOnlyList<Field> Fields => fields;

    /// <summary>Finds every field among the named columns.</summary>
    /// <param name="names">The names of the columns.</param>
    /// <param name="isFile">Whether we split the row ourselves, so that a mistake cannot be Import-Csv's.</param>
    public ColumnMap Match(IReadOnlyList<string> names, bool isFile = false) =>
        new(this, names, Array.ConvertAll(fields, field => field.Find(names) ?? throw NotFound(field, names, isFile)));

    /// <summary>Where the fields stand in a table without a header, or null if there is no telling.</summary>
    public Slot[]? SlotsWithoutHeader(string[] defaultNames)
    {
        if (fields.All(field => field.Candidates(defaultNames).Count == 1))
        {
            return Array.ConvertAll(fields, field => field.Candidates(defaultNames)[0]);
        }

        return fields.Any(field => field.NeedsHeader) ? null : (fields.Length, defaultNames.Length) switch
        {
            (1, 1) => [new(0)],
            (1, 2) when fields[0].HasParts => [new(0, 1)],
            (2, 2) => [new(0), new(1)],
            _ => null,
        };
    }

    private static GaussianException NotFound(Field field, IReadOnlyList<string> names, bool isFile) => new(
        ErrorId.ColumnNotFound, $"Expected {field.Wanted}, but found {ColumnNames.List(names)}. {Advice(field, names, isFile)}");

    private static string Advice(Field field, IReadOnlyList<string> names, bool isFile)
    {
        var unnamed = Enumerable.Range(0, names.Count).Count(column => names[column] == ColumnNames.Default(column) || names[column] == $"H{column}");
        if (UnsplitDelimiter(field, names) is { } delimiter)
        {
            return $"The header was not split. Give -Delimiter {Delimiters.Literal(delimiter)}{(isFile ? "" : " to Import-Csv, or read the file with -Path")}.";
        }

        return isFile ? (unnamed == names.Count ? $"The file has no header. {field.Advice}" : field.Advice)
            : names.All(NumberLike.StartsAsNumber) ? "The first row of data seems to have been read as the header. Read the file with -Path."
            : names.Count - unnamed == 1 ? $"{field.Advice} If that is a title read as the header, read the file with -Path, which skips titles."
            : field.Advice;
    }

    private static char? UnsplitDelimiter(Field field, IReadOnlyList<string> names)
    {
        foreach (var delimiter in Delimiters.Guesses.Except([Delimiters.None, Delimiters.Aligned]))
        {
            var pieces = names.SelectMany(name => name.Split(delimiter)).Select(piece => piece.Trim('"')).ToList();
            if (pieces.Count > names.Count && (names.Count == 1 || field.Candidates(pieces).Count > 0))
            {
                return delimiter;
            }
        }

        return null;
    }
}

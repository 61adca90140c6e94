namespace GaussianPS.Input;

/// <summary>A line that is not empty, without its trailing blank cells.</summary>
internal sealed record SampleLine(long Number, string[] Cells, bool HadTrailingBlank)
{
    public int Width => Cells.Length;

    /// <summary>Whether the cells in this slot could be the field.</summary>
    public bool Holds(Field field, Slot slot) => slot.Columns.All(column =>
        column < Width && (slot.Second is null ? field.CouldBe(Cells[column]) : NumberLike.CouldBePart(Cells[column])));
}

/// <summary>The first lines of a file, as one delimiter splits them.</summary>
internal sealed record Sample(char Delimiter, int FirstLine, List<SampleLine> Lines)
{
    private const int MostLines = 200;
    private const int MostCharacters = 1 << 18;

    // However long the lines are, there is room for a title, a header and some data.
    private const int LeastLines = 5;

    /// <summary>The samples for the delimiter that the user or a <c>sep=</c> line names, or else for every guess.</summary>
    public static List<Sample> Take(TextFile file, char? chosen, CancellationToken cancellation)
    {
        var declared = DeclaredDelimiter(file);
        var delimiters = (chosen ?? declared) is { } known ? [known] : Delimiters.Guesses;
        return [.. delimiters.Select(delimiter => Take(file, delimiter, firstLine: declared is null ? 1 : 2, cancellation))];
    }

    private static char? DeclaredDelimiter(TextFile file)
    {
        const string Prefix = "sep=";
        var start = new char[32];
        using var text = file.Rewind();
        var line = new string(start, 0, TextFile.Guard(() => text.ReadBlock(start, 0, start.Length))).TrimStart('"');
        return line.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) && line.Length > Prefix.Length && Delimiters.IsUsable(line[Prefix.Length])
            ? line[Prefix.Length]
            : null;
    }

    private static Sample Take(TextFile file, char delimiter, int firstLine, CancellationToken cancellation)
    {
        List<SampleLine> lines = [];
        using var text = file.Rewind();
        using var records = new RecordReader(text, delimiter, cancellation);
        var (characters, faults) = (0, 0);
        while (lines.Count + faults < (characters < MostCharacters ? MostLines : LeastLines) && records.Read())
        {
            faults += records.Fault is null ? 0 : 1;
            if (records.Line >= firstLine && records.CountFilled() is > 0 and var width)
            {
                lines.Add(new SampleLine(records.Line, [.. Enumerable.Range(0, width).Select(cell => records[cell].ToString())], records.Count > width));
                characters += records.Length;
            }
        }

        return new Sample(delimiter, firstLine, lines);
    }
}

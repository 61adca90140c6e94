namespace GaussianPS.IO;

/// <summary>
/// How to read a table. It is chosen once, and then only read. It does not keep the sample, which rewinds the file.
/// </summary>
/// <param name="sample">The lines that it was chosen by.</param>
/// <param name="grid">Its delimiter and columns.</param>
/// <param name="firstLine">The first line that can be a row.</param>
/// <param name="rows">The rows of the sample.</param>
/// <param name="candidate">The candidate that became the header, if there is one.</param>
internal sealed class TableLayout(
    TableSample sample, Grid grid, long firstLine, List<Line> rows, HeaderCandidate? candidate = null)
{
    public Grid Grid { get; } = grid;

    public long FirstLine { get; } = firstLine;

    public List<Line> Rows => rows;

    public ColumnMap Map { get; } = grid.Map;

    public HeaderCandidate? Candidate { get; } = candidate;

    public Line? Header => Candidate?.Line;

    /// <summary>The line of a second table's header, if one is known already.</summary>
    public long? EndLine { get; init; }

    /// <summary>Whether a cell such as (120,250) is a pair here, as it is among (90,44) and (-3,4).</summary>
    public bool HoldsPairs => Grid.Slots
        .Where((_, index) => Grid.Schema.Fields[index].Name != Field.N.Name)
        .All(slot => slot is { Second: null } whole && ColumnHoldsPairs(whole.First));

    /// <summary>Whether the header is underlined, as in a program's view.</summary>
    public bool IsView { get; } = candidate is not null
        && sample[grid.Delimiter].Find(line => line.Number == firstLine) is { } below
        && SkippedLines.IsUnderline(below, candidate.Line, grid.Delimiter);

    /// <summary>Whether the rows are labelled with #, in quotes or not. A line such as #2,5 is then a row.</summary>
    public bool HasHashLabels { get; } = AreLabelledWithHash(rows, grid, sample[grid.Delimiter], firstLine);

    public JoinRule Joins => new(FirstLine, Grid.Used) { IsView = IsView, IsOwnView = IsView && HasOwnHeader };

    private bool HasOwnHeader =>
        Array.Exists(KnownWords.OwnViews, start => Header!.Text.StartsWith(start, StringComparison.Ordinal));

    /// <summary>How the table is split, and which of its columns are read.</summary>
    public string Describe(int[] columns)
    {
        var cutting = Grid.Cutter.IsByPosition
            ? "columns cut by position"
            : $"delimiter {Delimiters.Literal(Grid.Delimiter)}";
        return $"{cutting}, data from line {FirstLine}, reading {ColumnNames.List(Map.Names, columns)}";
    }

    private static bool AreLabelledWithHash(List<Line> rows, Grid grid, List<Line> lines, long firstLine)
    {
        static bool IsLabelled(Line row) => row.Text.TrimStart() is ['#', ..] or ['"', '#', ..];

        if (rows.Count == 0 || grid.Used.Contains(0) || !rows.TrueForAll(IsLabelled))
        {
            return false;
        }

        // A lone row may have been commented out, unless a short or flawed one beside it has such a label too.
        var others = lines.Where(line => line.Number >= firstLine && line.Number != rows[0].Number);
        return rows.Count > 1 || others.Any(line => line.StartsWithHashAndDigit);
    }

    /// <summary>Every number in the column is in parentheses around one comma, and some can only be a pair.</summary>
    private bool ColumnHoldsPairs(int column)
    {
        static bool IsShapedAsPair(string cell) => cell is ['(', .., ')'] && cell.Count(c => c == ',') == 1;

        var cells = Rows.Select(row => row.Cell(column).Trim()).Where(NumberLike.IsNumber).ToList();
        var hasCertainPair = cells.Exists(cell => !cell.Contains(", ") && NumberLike.IsCertain(cell));
        return hasCertainPair && cells.TrueForAll(IsShapedAsPair);
    }
}

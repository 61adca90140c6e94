namespace GaussianPS.IO;

internal enum DoubtKind
{
    Title,
    Header,
    RowNames,
    HalfPair,
    Total,
    SwallowedRows,
    CommentRead,
}

/// <summary>Rule 8: doubt is spoken. Each kind gives one warning a file, with its line.</summary>
internal sealed record Doubt(DoubtKind Kind, long Line, string Message)
{
    public static Doubt OfTitle(Line line) => new(
        DoubtKind.Title,
        line.Number,
        $"{Excerpt.Quote(line.Text)} holds a number, but was skipped as a title. "
        + "If it is data, move it among the rows.");

    public static Doubt OfTotal(long line, string label) => new(
        DoubtKind.Total,
        line,
        $"The row labelled {Excerpt.Quote(label)} was read as a value. If it sums up the others, remove it.");

    public static Doubt OfSwallowedRows(long line, int lineCount) => new(
        DoubtKind.SwallowedRows,
        line,
        $"A quoted cell runs on to line {line + lineCount - 1}, and swallows what look like rows. "
        + "If the quote is a ditto or inch mark, write the cell as \"\"\"\".");

    public static Doubt OfCommentRead(Line line) => new(
        DoubtKind.CommentRead,
        line.Number,
        $"{Excerpt.Quote(line.Text)} fits the columns, so it was read as a row. If it is a comment, reword it.");

    public static IEnumerable<Doubt> OfHeading(Heading heading)
    {
        var grid = heading.Grid;
        if (grid.HasRowNames && heading.Rows.TrueForAll(row => CouldBeSplitNumber(row, grid)))
        {
            yield return new Doubt(
                DoubtKind.RowNames,
                heading.Line.Number,
                "The header is one name short, so the first cell of each row was taken for its name. "
                + "If a number was split in two instead, put it in quotes.");
        }

        var isLoneWord = grid.IsAligned && !grid.HasKnownPair && !grid.HasRowNames && !heading.IsUnderlined;
        var isLabelled = grid.Schema.IsNamedByUser || HeaderEvidence.HasPlainLabels(heading);
        if (isLoneWord && !isLabelled && HeaderEvidence.RowsAreBareParts(heading))
        {
            yield return new Doubt(
                DoubtKind.Header,
                heading.Line.Number,
                $"{Excerpt.Quote(heading.Line.Text)} was taken for a header. "
                + "If it is a title over the two parts of each value, "
                + $"give -Header {grid.Schema.Fields[0].PartsHeader}.");
        }
    }

    /// <summary>Two bare columns are read with the real part first, whatever a remark above them says.</summary>
    public static IEnumerable<Doubt> OfOrder(Reading reading)
    {
        var remarks = reading.HasBareParts ? reading.LinesAboveRows : [];
        return remarks.Where(line => ValueFields.NamesImaginaryFirst(line.Text)).Select(line => new Doubt(
            DoubtKind.Header,
            line.Number,
            $"{Excerpt.Quote(line.Text)} names the imaginary part first, but the first column was read as real. "
            + "Give -Header Imaginary,Real if that is wrong."));
    }

    public static IEnumerable<Doubt> OfHalfPair(TableLayout layout)
    {
        var grid = layout.Grid;
        var half = grid.OtherNames.FirstOrDefault(ValueFields.IsPartName);
        var readsParts = grid.Used.Any(column => ValueFields.IsPartName(grid.Names[column]));
        if (half is not null && !readsParts && !grid.Schema.IsNamedByUser && grid.Schema.Fields[0].HasParts)
        {
            var used = ColumnNames.List([.. grid.Slots[0]!.Value.Columns.Select(column => grid.Names[column])]);
            yield return new Doubt(
                DoubtKind.HalfPair,
                layout.Header?.Number ?? layout.FirstLine,
                $"The values were read from {used}, and {Excerpt.Quote(half)} was passed over. "
                + grid.Schema.Fields[0].Advice);
        }
    }

    private static bool CouldBeSplitNumber(Line row, Grid grid)
    {
        var isOneSpaceApart = row.Text.StartsWith($"{row.Cell(0)} {row.Cell(1)}", StringComparison.Ordinal);
        var isDigitGroup = isOneSpaceApart && row.Cell(1).Length == 3;
        return !row.StartsQuoted && (grid.Delimiter == ',' || isDigitGroup);
    }
}

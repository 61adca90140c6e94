namespace GaussianPS.IO;

/// <summary>The lines of a file with no header, as one delimiter makes them a table.</summary>
internal sealed class DelimiterTrial
{
    private readonly bool _countsEmptySecondCells;

    public DelimiterTrial(char delimiter, List<Line> sample, TableOptions options)
    {
        var schema = options.Schema;
        var data = sample.FindAll(line => SkippedLines.KindOf(line, delimiter) is null);
        HasNames = options.Header is not null;

        // "5," is a row whose second part is missing, unless other lines show a list of whole values.
        _countsEmptySecondCells = !data.Exists(line => line.Width == 1 && IsWholeValue(line.Cells[0], schema));

        var names = options.Header ?? ColumnNames.Defaults(CommonestWidth(data));
        Grid = HasNames
            ? new Grid(delimiter, names, schema, []).Matched()
            : new Grid(delimiter, names, schema, schema.SlotsWithoutHeader(names));
        if (HasNames && Grid.IsAligned)
        {
            Grid = Alignment.AtCommonGaps(Grid, data.FindAll(line => line.HasNumber)) ?? Grid;
        }

        Data = sample.ConvertAll(Grid.Cut).FindAll(line => SkippedLines.KindOf(line, Grid) is null);
        Rows = Data.FindAll(IsRow);
    }

    public Grid Grid { get; }

    /// <summary>Whether the user has given a header.</summary>
    public bool HasNames { get; }

    /// <summary>The lines that are not skipped.</summary>
    public List<Line> Data { get; }

    /// <summary>The lines that read as rows.</summary>
    public List<Line> Rows { get; }

    /// <summary>How many cells look like numbers, in the lines of the table's width.</summary>
    public int NumberCells =>
        Data.Where(HasFullWidth).Sum(line => line.Cells.Count(cell => NumberLike.StartsAsNumber(cell)));

    /// <summary>Whether a real delimiter splits most lines alike, and is not just padding.</summary>
    public bool IsDelimited
    {
        get
        {
            var numbered = Data.FindAll(line => line.HasNumber);
            var splitsMost = 2 * numbered.Count(line => line.Cells.Length >= Grid.Width) > numbered.Count;
            var hasFullRow = Rows.Exists(row => !row.Cells.Take(row.Width).Any(cell => TextCursor.IsBlank(cell)));
            return Delimiters.IsReal(Grid.Delimiter) && Grid.Width > 1 && splitsMost && hasFullRow;
        }
    }

    /// <summary>The lines with numbers, as each delimiter splits them that makes two bare columns of them.</summary>
    public static IEnumerable<Line> PairedLines(TableSample sample, TableOptions options, Grid chosen)
    {
        var delimiters = chosen.Width == 1 ? sample.Delimiters : [chosen.Delimiter];
        return delimiters.Where(delimiter => delimiter != ',' || !options.HasCulture).SelectMany(delimiter =>
        {
            var trial = new DelimiterTrial(delimiter, sample[delimiter], options);
            var lines = trial.Data.FindAll(line => line.HasNumber);
            return trial.Grid.HasOnlyParts && (chosen.Width == 2 || lines.TrueForAll(trial.HasFullWidth)) ? lines : [];
        });
    }

    public bool HasFullWidth(Line line) => WidthOf(line) == Grid.Width;

    public bool IsRow(Line line)
    {
        if (HasNames)
        {
            var isSplit = Grid.Width == 1 || line.Cells.Length > 1;
            return line.IsSound && isSplit && Grid.Reads(line);
        }

        if (!line.IsSound || !HasFullWidth(line))
        {
            return false;
        }

        // With no telling where the fields stand, any two integers make a row. The error then lists the right columns.
        if (Grid.Slots[0] is null)
        {
            return line.HasNumber && line.Cells.Count(NumberLike.CouldBePart) >= 2;
        }

        return LacksSecondCell(line) || Grid.Reads(line);
    }

    private static bool IsWholeValue(string cell, Schema schema) =>
        schema.Fields[0].CouldBe(cell) && !NumberLike.CouldBePart(cell);

    private bool LacksSecondCell(Line line) =>
        _countsEmptySecondCells && line is { Width: 1, Cells.Length: > 1 } && NumberLike.CouldBePart(line.Cells[0]);

    private int WidthOf(Line line) => LacksSecondCell(line) ? 2 : line.Width;

    private int CommonestWidth(List<Line> lines)
    {
        var numbered = lines.FindAll(line => line.HasNumber);
        return Line.CommonestWidth((numbered.Count > 0 ? numbered : lines).Select(WidthOf));
    }
}

namespace GaussianPS.IO;

/// <summary>Refuses a layout that the first lines contradict, and names the parameter that settles it.</summary>
internal static class Contradictions
{
    /// <summary>A part has no unit. So 5 120 + 250*I is a label and a value, and not 5120+250i.</summary>
    public static void CheckLabels(TableSample sample, TableOptions options, Grid chosen)
    {
        var delimiters = chosen.Width == 1 ? sample.Delimiters : [chosen.Delimiter];
        foreach (var delimiter in delimiters.Where(delimiter => delimiter != ',' || !options.HasCulture))
        {
            var trial = new DelimiterTrial(delimiter, sample[delimiter], options);
            var lines = trial.Data.FindAll(line => line.HasNumber);
            var isSplit = trial.Grid.HasOnlyParts && (chosen.Width == 2 || lines.TrueForAll(trial.HasFullWidth));
            if (isSplit)
            {
                CheckLabels(lines, trial.Grid, chosen);
            }
        }
    }

    /// <param name="lines">The lines, in two cells each.</param>
    /// <param name="split">The grid of those two columns.</param>
    /// <param name="chosen">The grid that the file would be read by.</param>
    public static void CheckLabels(List<Line> lines, Grid split, Grid chosen)
    {
        var second = lines.Find(line => IsValueBesideLabel(line, 1, split));
        if ((second ?? lines.Find(line => IsValueBesideLabel(line, 0, split))) is { } line)
        {
            var names = second is null ? "Value,n" : "n,Value";
            var otherwise = chosen.Width == 1
                ? "Value if each line is one value"
                : $"{PartNames(chosen)} if the two are the parts of one value";
            throw Ambiguous(
                $"{Excerpt.Quote(line.Text)} on line {line.Number} looks like a label and a value. "
                + $"Give -Header {names} if it is, or -Header {otherwise}.");
        }
    }

    /// <summary>Refuses two bare columns where something shows that they are not the parts in their order.</summary>
    public static void CheckBareParts(Grid grid, List<Line> rows, List<Line> lines, List<Line> linesAbove)
    {
        if (!grid.HasOnlyParts || rows.Count == 0)
        {
            return;
        }

        // R quotes its row names, and pandas heads a series with ",0".
        var isMarked = rows.TrueForAll(RowNames.IsQuotedAlone) || linesAbove.Exists(line => line.Cells is ["", "0"]);
        if ((isMarked && RowNames.CountUp(rows)) || lines.Exists(SkippedLines.IsSeriesFooter))
        {
            throw Ambiguous(
                "The first column could be row names, as R and pandas write them, or a part of each value. "
                + $"Give -Header Row,Value for row names, or -Header {PartNames(grid)} for parts. "
                + "If pandas wrote ',0' above them, remove that line.");
        }

        foreach (var line in linesAbove)
        {
            // In "# columns: im re", the names follow the colon.
            var names = line with { Text = line.Text.Substring(line.Text.LastIndexOf(':') + 1) };
            var others = SecondTable.Readings(names, grid).Where(named => named.Width == 2);
            if (others.FirstOrDefault(named => SecondTable.MovesFields(named, grid)) is { } other)
            {
                throw Ambiguous(
                    $"{Excerpt.Quote(line.Text)} on line {line.Number} names the columns, but is not split as the rows "
                    + $"are. Give -Header {ColumnNames.Literals(other.Names)} to follow it, "
                    + $"or -Header {PartNames(grid)} to ignore it.");
            }
        }
    }

    private static bool IsValueBesideLabel(Line line, int column, Grid grid)
    {
        var (ring, cell) = (grid.Schema.Fields[0].Ring, line.Cell(column));
        var isPair = cell.Trim() is ['(' or '[' or '<' or '{', ..] && NumberLike.IsCertain(cell) && cell.Contains(",");
        var isValue = line.Width == 2 && (isPair || (ring.HasUnit(cell) && NumberLike.IsOf(ring, cell)));

        // 90 +44i is one sum, and 90,00+44i has a decimal comma.
        var isOneValue = NumberLike.IsOf(ring, line.Text) && line.Cell(1) is not [>= '1' and <= '9', ..];
        return isValue && !isOneValue && NumberLike.CouldBePart(line.Cell(1 - column));
    }

    private static string PartNames(Grid grid) => grid.Schema.Fields[0].PartsHeader;

    private static GaussianException Ambiguous(string message) => new(ErrorId.AmbiguousColumns, message);
}

namespace GaussianPS.IO;

/// <summary>Rule 9: where two readings stand and differ, refuse, and name the parameter that chooses each.</summary>
internal static class Refusals
{
    public static GaussianException OneNumberOrColumns(Line row, Grid split) => Ambiguous(
        $"A line such as {Excerpt.Quote(row.Text)} could be one number or {split.Width} columns. "
        + $"Give -Delimiter {Delimiters.Literal(split.Delimiter)} for columns, "
        + $"or -Delimiter {Delimiters.Literal(Delimiters.None)} for one value a line.");

    public static GaussianException TitleOrHeader(Heading heading)
    {
        var grid = heading.Grid;
        var doubt = $"{Excerpt.Quote(heading.Line.Text)} on line {heading.Line.Number} could be a header or a title.";
        var kept = grid.Names.Select((name, column) => grid.Used.Contains(column) ? Literal(name) : "Other");
        var names = string.Join(",", kept);
        var ifTitle = grid.Width == 2 ? $"-Header {PartNames(grid)}" : "-Header with the true names";
        return Ambiguous($"{doubt} Give {ifTitle} if it is a title, or -Header {names} if it is a header.");
    }

    /// <summary>
    /// Refuses two bare columns where something says that they are not the two parts in their usual order.
    /// </summary>
    public static void CheckHeaderless(Reading reading)
    {
        var grid = reading.Grid;
        if (!reading.HasBareParts)
        {
            return;
        }

        if (HasIndex(reading))
        {
            throw Ambiguous(
                "The first column could be row names, as R and pandas write them, or a part of each value. "
                + $"Give -Header Row,Value for row names, or -Header {PartNames(grid)} for parts.");
        }

        foreach (var line in reading.LinesAboveRows)
        {
            if (OtherOrder(line, grid) is { } named)
            {
                throw Ambiguous(
                    $"{Excerpt.Quote(line.Text)} on line {line.Number} names the columns, "
                    + "but is not split as the rows are. "
                    + $"Give -Header {string.Join(",", named.Names.Select(Literal))} to follow it, "
                    + $"or -Header {PartNames(grid)} to ignore it.");
            }
        }
    }

    private static Grid? OtherOrder(Line line, Grid grid)
    {
        // In "# columns: im re", the names follow the colon.
        var text = line.Text.Substring(line.Text.LastIndexOf(':') + 1);
        var readings = SecondTable.Readings(line with { Text = text }, grid);
        return readings.FirstOrDefault(named => named.Width == grid.Width && SecondTable.MovesFields(named, grid));
    }

    private static bool HasIndex(Reading reading)
    {
        var hasQuotedCounters = RowNames.CountUp(reading.Rows) && reading.Rows.TrueForAll(IsQuotedFirstOnly);
        var hasSeriesHeader = reading.Data[0].Cells is ["", "0"] && RowNames.CountUp(reading.Rows);
        var hasSeriesFooter = reading.Lines.Exists(SkippedLines.IsSeriesFooter);
        return hasQuotedCounters || hasSeriesHeader || hasSeriesFooter;
    }

    private static bool IsQuotedFirstOnly(Line row) => row.StartsQuoted && row.Text.Count(c => c == '"') == 2;

    private static string PartNames(Grid grid) => grid.Schema.Fields[0].PartsHeader;

    private static string Literal(string name) => name.All(char.IsLetterOrDigit) ? name : Excerpt.Quote(name);

    private static GaussianException Ambiguous(string message) => new(ErrorId.AmbiguousColumns, message);
}

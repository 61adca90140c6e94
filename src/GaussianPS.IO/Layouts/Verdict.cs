namespace GaussianPS.IO;

/// <summary>
/// The last step: it judges the chosen layout by the file's structure. A layout that the first lines contradict is
/// refused, one that rests on a guess gives a warning, and any other is certain.
/// </summary>
internal static class Verdict
{
    /// <exception cref="GaussianException">The layout is refuted.</exception>
    public static List<Doubt> Of(TableLayout layout, Samples samples, TableOptions options)
    {
        var grid = layout.Grid;
        var top = layout.Header ?? layout.Rows.FirstOrDefault();
        var above = samples[grid.Delimiter].FindAll(line => line.Number < top?.Number);
        var isBare = layout.Header is null && !options.NamesColumns;
        var hasUnknownHeading = grid.Names is [var name] && !grid.Schema.Knows(name) && !options.NamesColumns;
        if (isBare || hasUnknownHeading)
        {
            Refutations.CheckLabels(samples, options, grid);
        }

        if (isBare)
        {
            Refutations.CheckBareParts(layout, samples[grid.Delimiter], above);
        }

        var titles = above.FindAll(line => line.Number < layout.FirstLine && !SkippedLines.IsComment(line));
        var doubts = titles.FindAll(title => CouldBeData(title, titles, layout, samples)).ConvertAll(OfTitle);
        if (hasUnknownHeading && layout.Header is { } heading && HoldsNumber(heading.Text))
        {
            doubts.Add(OfTitle(heading));
        }

        if (layout.Rows.Find(grid.Reads) is { } example)
        {
            var assumptions = new Assumptions(layout, example);
            doubts.AddRange(isBare ? assumptions.WithoutNames(above) : assumptions.UnderNames());
        }

        return doubts;
    }

    /// <summary>A list of pairs is judged as a table of two columns without a header.</summary>
    /// <exception cref="GaussianException">The pairs are not the parts of values.</exception>
    public static List<Doubt> OfPairs(List<Line> pairs, List<Line> comments, Schema schema)
    {
        var names = ColumnNames.Defaults(2);
        var grid = new Grid(',', names, schema, schema.SlotsWithoutHeader(names));
        if (!grid.HasOnlyParts)
        {
            return [];
        }

        var layout = new TableLayout(grid, pairs[0].Number + 1, pairs.FindAll(grid.Reads));
        Refutations.CheckLabels(pairs, grid, grid);
        Refutations.CheckBareParts(layout, pairs, comments);
        return layout.Rows is [var example, ..] ? [.. new Assumptions(layout, example).WithoutNames(comments)] : [];
    }

    private static bool CouldBeData(Line title, List<Line> titles, TableLayout layout, Samples samples)
    {
        if (layout.Header is not { } header)
        {
            return title.Text.Split([' ', .. Delimiters.Real]).Any(NumberLike.IsNumber);
        }

        var isRow = layout.Grid.Reads(layout.Grid.Cut(title));
        if (!FirstHeader.IsSetting(title, samples))
        {
            return isRow || FirstHeader.IsAllNumbers(title, samples);
        }

        // A setting is in doubt where it touches the header as a row would, or has a header of its own.
        var earlier = titles.TakeWhile(line => line.Number < title.Number);
        var isUnderNames = earlier.Any(line => SecondTable.IsNamedBy(line, layout.Grid));
        return isUnderNames || (isRow && title.Number + 1 == header.Number);
    }

    /// <summary>Such as Homework 3 or z=3+4i, but not Column1.</summary>
    private static bool HoldsNumber(string heading) =>
        heading.Split([' ', '=', ':', '+', '-', .. Delimiters.Real]).Any(NumberLike.IsNumber);

    private static Doubt OfTitle(Line line) => new(
        DoubtKind.Title,
        line.Number,
        $"{Excerpt.Quote(line.Text)} holds a number, but was skipped as a title. "
        + "If it is data, move it among the rows. If not, remove the line.");
}

namespace GaussianPS.IO;

/// <summary>
/// Judges the chosen layout by the sample. A layout that the first lines contradict is refused, one that rests on a
/// guess gives a doubt to warn of, and any other is certain.
/// </summary>
internal static class Verdict
{
    /// <exception cref="GaussianException">The lines contradict the layout.</exception>
    public static List<Doubt> OfTable(TableLayout layout, TableSample sample, TableOptions options)
    {
        var (grid, lines) = (layout.Grid, sample[layout.Grid.Delimiter]);
        var top = layout.Header ?? layout.Rows.FirstOrDefault();
        var above = lines.FindAll(line => line.Number < top?.Number);
        var isBare = layout.Header is null && !options.NamesColumns;
        var hasUnknownName = grid.Names is [var name] && !grid.Schema.Knows(name) && !options.NamesColumns;
        if (isBare || hasUnknownName)
        {
            Contradictions.CheckLabels(sample, options, grid);
        }

        if (isBare)
        {
            Contradictions.CheckBareParts(grid, layout.Rows, lines, above);
        }

        var titles = above.FindAll(line => line.Number < layout.FirstLine && !line.IsComment);
        var doubts = titles.FindAll(title => CouldBeData(title, titles, layout, sample)).ConvertAll(OfTitle);
        var heading = hasUnknownName ? layout.Header : null;
        if (heading is not null && HoldsNumber(heading.Text))
        {
            doubts.Add(OfTitle(heading));
        }

        var firstCell = heading ?? (isBare && grid.Width == 1 ? titles.LastOrDefault() : null);
        if (firstCell is not null && doubts.Count == 0 && LooksSpoiled(firstCell.Text, options.Schema.Fields[0]))
        {
            doubts.Add(OfSpoiled(firstCell));
        }

        if (layout.Rows.Find(grid.Reads) is { } example)
        {
            var guesses = new Guesses(grid, layout.Rows, example);
            var textAbove = above.FindAll(line => line.Number < layout.FirstLine || line.IsComment);
            doubts.AddRange(isBare ? guesses.WithoutNames(textAbove) : guesses.UnderNames(layout.Candidate));
            if (layout.Header is null && options.Header is null)
            {
                doubts.AddRange(guesses.OnFirstLine());
            }
        }

        return doubts;
    }

    /// <summary>A list of pairs is judged as a table of two columns without a header.</summary>
    /// <exception cref="GaussianException">The pairs are not the parts of values.</exception>
    public static List<Doubt> OfList(ListSample sample, TableOptions options)
    {
        var names = ColumnNames.Defaults(sample.Width);
        var grid = new Grid(',', names, options.Schema, options.Schema.SlotsWithoutHeader(names));
        if (options.NamesColumns || !grid.HasOnlyParts)
        {
            return [];
        }

        var rows = sample.Elements.FindAll(grid.Reads);
        Contradictions.CheckLabels(sample.Elements, grid, grid);
        Contradictions.CheckBareParts(grid, rows, sample.Elements, sample.Comments);
        return rows is [var example, ..] ? [.. new Guesses(grid, rows, example).WithoutNames(sample.Comments)] : [];
    }

    private static bool CouldBeData(Line title, List<Line> titles, TableLayout layout, TableSample sample)
    {
        if (layout.Header is not { } header)
        {
            return title.Text.Split([' ', .. Delimiters.Real]).Any(NumberLike.IsNumber);
        }

        var isRow = layout.Grid.Reads(layout.Grid.Cut(title));
        if (!HeaderSearch.IsSetting(title, sample))
        {
            return isRow || HeaderSearch.IsAllNumbers(title, sample);
        }

        // A setting is in doubt where it touches the header as a row would, or has a header of its own.
        var earlier = titles.TakeWhile(line => line.Number < title.Number);
        var isUnderNames = earlier.Any(line => SecondTable.IsNamedBy(line, layout.Grid));
        return isUnderNames || (isRow && title.Number + 1 == header.Number);
    }

    /// <summary>Such as Homework 3 or z=3+4i, but not Column1.</summary>
    private static bool HoldsNumber(string heading) =>
        heading.Split([' ', '=', ':', '+', '-', .. Delimiters.Real]).Any(NumberLike.IsNumber);

    /// <summary>A spreadsheet's error, a value behind its mark for text, or text that ends as l+i does.</summary>
    private static bool LooksSpoiled(string text, Field field)
    {
        var cell = text.Trim().Trim('"');
        var lastTerm = cell.Substring(cell.LastIndexOfAny(['+', '-']) + 1);
        var endsInUnit = field.CouldBe(lastTerm) && !NumberLike.CouldBePart(lastTerm);
        var isMarkedAsText = cell is ['\'', ..] && field.CouldBe(cell.Substring(1));
        return cell is ['#', >= 'A' and <= 'Z', ..] || isMarkedAsText || endsInUnit;
    }

    private static Doubt OfSpoiled(Line line) => new(
        DoubtKind.Title,
        line.Number,
        $"{Excerpt.Quote(line.Text)} looks like a bad value, but was skipped as a heading. "
        + "If it is data, correct it. If not, remove the line.");

    private static Doubt OfTitle(Line line) => new(
        DoubtKind.Title,
        line.Number,
        $"{Excerpt.Quote(line.Text)} holds a number, but was skipped as a title. "
        + "If it is data, move it among the rows. If not, remove the line.");
}

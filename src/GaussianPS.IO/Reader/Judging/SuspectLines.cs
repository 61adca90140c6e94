namespace GaussianPS.IO;

/// <summary>Finds the lines at the top of a table that could be data as well as not. Each of them is refused.</summary>
internal static class SuspectLines
{
    /// <summary>For each such line, the error that it gives.</summary>
    public static Dictionary<long, GaussianException> Of(TableLayout layout, TableSample sample, TableOptions options)
    {
        var (grid, field) = (layout.Grid, options.Schema.Fields[0]);
        var above = sample[grid.Delimiter].FindAll(line => line.Number < layout.FirstLine && !line.IsComment);
        var titles = above.FindAll(line => line.Number != layout.Header?.Number);
        Dictionary<long, GaussianException> suspects = [];
        void Add(Line line, string cause) =>
            suspects[line.Number] = new(ErrorId.AmbiguousRow, $"{Excerpt.Quote(line.Text)} {cause}");

        var isLoneColumn = grid.Names is [var name] && !grid.Schema.Knows(name);
        var couldHoldValues = isLoneColumn || (layout.Header is null && grid.Width == 1);
        foreach (var line in couldHoldValues ? above.Where(line => LooksSpoilt(line.Text, field)) : [])
        {
            var advice = line.Text.Contains(TextFile.Undecoded) ? $" {TextFile.EncodingAdvice}" : "";
            Add(line, $"could be a heading or a bad value. If it is data, correct it. If not, remove it.{advice}");
        }

        foreach (var title in titles.Where(title => CouldBeRow(title, titles, layout, sample)))
        {
            Add(title, "could be a title or a row. If it is data, move it among the rows. If not, remove the line.");
        }

        if (layout.Header is null && options.NamesColumns && IsPandasHeader(layout.Rows, grid))
        {
            Add(layout.Rows[0], "looks like the numbers that pandas gives to columns. If it is data, give it a label. "
                + "If not, remove the line.");
        }

        return suspects;
    }

    public static IEnumerable<string> PandasNames(int count) => Enumerable.Range(0, count).Select(k => $"{k}");

    /// <summary>Such as ,0,1 above rows that have labels.</summary>
    private static bool IsPandasHeader(List<Line> rows, Grid grid) => rows is [var first, ..]
        && first.Cells.SequenceEqual(PandasNames(grid.Width - 1).Prepend(""))
        && rows.Exists(row => row.Cell(0).Length > 0);

    private static bool CouldBeRow(Line title, List<Line> titles, TableLayout layout, TableSample sample)
    {
        var isRow = layout.Grid.Reads(layout.Grid.Cut(title));
        if (layout.Header is not { } header || !HeaderSearch.IsSetting(title, sample))
        {
            return isRow || HeaderSearch.IsAllNumbers(title, sample);
        }

        // A setting is suspect where it touches the header as a row would, or has a header of its own.
        var earlier = titles.TakeWhile(line => line.Number < title.Number);
        var isUnderNames = earlier.Any(line => SecondTable.IsNamedBy(line, layout.Grid));
        return isUnderNames || (isRow && title.Number + 1 == header.Number);
    }

    /// <summary>A spreadsheet's error, a value behind a stray mark, or text that ends as l+i does.</summary>
    private static bool LooksSpoilt(string text, Field field)
    {
        var cell = text.Trim().Trim('"');
        var lastTerm = cell.Substring(cell.LastIndexOfAny(['+', '-']) + 1);
        var endsInUnit = field.CouldBe(lastTerm) && !NumberLike.CouldBePart(lastTerm);
        var isMarked = cell is ['\'' or TextFile.Undecoded, ..] && field.CouldBe(cell.Substring(1));
        return cell is ['#', >= 'A' and <= 'Z', ..] || isMarked || endsInUnit;
    }
}

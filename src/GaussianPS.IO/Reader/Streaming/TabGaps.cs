namespace GaussianPS.IO;

/// <summary>
/// Where an editor's tabs line up a table, a second tab makes an empty column, and a long cell shifts its row into it.
/// A user who names the tab as the delimiter has said that every tab counts.
/// </summary>
internal sealed class TabGaps(TableLayout layout, TableOptions options, TableNotes notes)
{
    private const string Sign = "is short and has text in a column with no name, so its cells may have shifted. "
        + "If every tab ends a cell, give -Delimiter \"`t\".";

    private readonly int[] _gaps = options.Delimiter is null ? Find(layout) : [];

    /// <summary>Refuses a short row that has a value once it is moved back, and warns of one that has none.</summary>
    public GaussianException? Check(Line row)
    {
        var grid = layout.Grid;
        if (row.Cells.Length >= grid.Width || Array.TrueForAll(_gaps, gap => TextCursor.IsBlank(row.Cell(gap))))
        {
            return null;
        }

        var cells = row.Cells.Where((cell, column) => column == 0 || !TextCursor.IsBlank(cell)).ToList();
        Array.ForEach(_gaps, gap => cells.Insert(Math.Min(gap, cells.Count), ""));
        if (grid.Reads(row with { Cells = [.. cells] }))
        {
            return new(ErrorId.MalformedRow, $"{Excerpt.Quote(row.Text)} {Sign}");
        }

        notes.Speak(Doubt.About(DoubtKind.Shifted, row, grid, $"though it {Sign}"));
        return null;
    }

    /// <summary>The columns before the value that no full line fills. The first could be pandas' index.</summary>
    private static int[] Find(TableLayout layout)
    {
        var (grid, header) = (layout.Grid, layout.Header);
        if (grid.Delimiter != '\t' || header is null || grid.HasRowNames)
        {
            return [];
        }

        // A row that is too long has shifted too.
        var full = layout.Rows.FindAll(row => row.Cells.Length >= grid.Width && grid.Fits(row)).Append(header);
        var before = Enumerable.Range(0, grid.Used.Max()).Skip(1).Except(grid.Used);
        return [.. before.Where(column => full.All(line => TextCursor.IsBlank(line.Cell(column))))];
    }
}

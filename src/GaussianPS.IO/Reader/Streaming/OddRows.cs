namespace GaussianPS.IO;

/// <summary>
/// Refuses the records that could be read in two ways: a row that may be a remark, a quote that may have swallowed
/// rows, and lines that may be one wrapped value.
/// </summary>
internal sealed class OddRows(TableLayout layout, TableOptions options)
{
    private readonly Grid _grid = layout.Grid;

    // Few tables have a row that starts with #.
    private HashLabels HashLabels => field ??= new HashLabels(layout);

    // A line that was added to a saved table has its value in the user's columns alone. The first such line has no
    // other labels to differ from.
    private Grid OwnGrid => field ??= options.ReadsOwnColumns && layout.Rows is not [{ StartsWithHashAndDigit: true }]
        ? _grid.BeforeAppending() ?? _grid
        : _grid;

    public static GaussianException Wrapped(long firstLine, int lineCount) => new(
        ErrorId.AmbiguousRow,
        $"The value may go on to line {firstLine + lineCount - 1}. If the lines hold one value, write it on one line. "
        + "If they are rows of their own, put a blank line between them.");

    public GaussianException? CheckHash(Line row)
    {
        var readsAsRow = row.IsComment && (_grid.Reads(row) || OwnGrid.Reads(row));
        return !readsAsRow || HashLabels.OddityOf(row) is not { } sign ? null : new(
            ErrorId.AmbiguousRow,
            $"{Excerpt.Quote(row.Text.Trim())} could be a row or a remark, since {sign}. "
            + "If it is data, put its label in quotes. If not, remove the line.");
    }

    public GaussianException? CheckQuotedLines(Line record, int lineCount)
    {
        var swallowsRow = !record.IsOneLine && Enumerable.Range(0, record.Cells.Length).Any(k => HoldsRow(record, k));
        return !swallowsRow || _grid.QuotesValue(record) ? null : new(
            ErrorId.AmbiguousRow,
            $"A quoted cell runs on to line {record.Number + lineCount - 1}, and holds a line that reads as a row. "
            + "If the quote is a ditto or inch mark, write out what it stands for. If the cell is meant so, put the "
            + "row's other cells in quotes too.");
    }

    private bool HoldsRow(Line record, int column)
    {
        var lines = record.Cells[column].Split('\r', '\n');

        // If the opening quote is a stray one, the cell's first line is the rest of its own row.
        var restOfRow = new string(_grid.Delimiter, Delimiters.IsReal(_grid.Delimiter) ? column : 0) + lines[0];
        var splits = lines.Append(restOfRow).Select(text => (record with { Text = text }).SplitBy(_grid.Delimiter));
        bool IsRow(Line line) => line.Cells.Length >= Math.Min(2, _grid.Width)
            && (_grid.Reads(line) || _grid.Reads(_grid.Cut(line)) || OwnGrid.Reads(line));

        return lines.Length > 1 && splits.Any(IsRow);
    }
}

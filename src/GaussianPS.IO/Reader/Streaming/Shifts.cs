using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Cells meet their names from the left, so a row may leave out its last cells. This refuses a short row that shows
/// a sign of having lost a cell before its value instead.
/// </summary>
internal sealed class Shifts
{
    private readonly RecordReader _records;
    private readonly Grid _grid;
    private readonly int _fullCount;
    private readonly int[] _textColumns;
    private readonly int[] _tabGaps;

    public Shifts(TableLayout layout, TableOptions options, RecordReader records)
    {
        (_records, _grid) = (records, layout.Grid);

        // Where every full row ends in a delimiter, a row without one may be short too.
        var fitting = layout.Rows.FindAll(row => row.Cells.Length >= _grid.Width && _grid.Fits(row));
        _fullCount = Math.Max(_grid.Width, Line.CommonestWidth(fitting.Select(row => row.Cells.Length)));
        var full = fitting.FindAll(row => row.Cells.Length >= _fullCount);
        var before = Enumerable.Range(0, _grid.Used.Max()).Except(_grid.Used).ToList();
        bool HasNoNumber(int column) => full.Count > 0 && !full.Exists(row => NumberLike.IsNumber(row.Cell(column)));
        _textColumns = [.. before.Where(HasNoNumber)];

        // Where an editor's tabs line up a table, a second tab makes an empty column. The first may be pandas' index.
        var couldBeLinedUp = _grid.Delimiter == '\t' && options.Delimiter is null && !_grid.HasRowNames;
        bool IsGap(int column) => column > 0 && layout.Header is { } header
            && full.Append(header).All(line => TextCursor.IsBlank(line.Cell(column)));
        _tabGaps = couldBeLinedUp ? [.. before.Where(IsGap)] : [];
        _textColumns = options.Delimiter == '\t' ? [.. _textColumns.Where(column => !IsGap(column))] : _textColumns;
    }

    [MethodImpl(Jit.Inline)]
    public GaussianException? Check()
    {
        var isShort = _records.Count < _fullCount;
        var lacksLastCell = isShort || (_records.HasQuotedCell && _records[_grid.Width - 1].Trim().Length == 0);
        return lacksLastCell && Delimiters.IsReal(_grid.Delimiter) ? Examine(isShort) : null;
    }

    private GaussianException? Examine(bool isShort)
    {
        if (isShort && Array.Exists(_tabGaps, gap => !TextCursor.IsBlank(Cell(gap))))
        {
            return Refusal(
                ErrorId.MalformedRow,
                "is short and has text in a column with no name, so its cells may have shifted. "
                + "If every tab ends a cell, give -Delimiter \"`t\".");
        }

        if (HasDittoMarks(isShort))
        {
            return Refusal(
                ErrorId.AmbiguousRow,
                "lacks its last cell, and two of its quotes could be ditto marks. If they are, write out what they "
                + "stand for. If not, write each empty cell at its end as \"\".");
        }

        var numbered = isShort ? Array.FindAll(_textColumns, column => NumberLike.IsNumber(Cell(column))) : [];
        return numbered.Length == 0 ? null : Refusal(
            ErrorId.AmbiguousRow,
            $"is short and has a number under {Excerpt.Quote(_grid.Names[numbered[0]])}, where the full rows have "
            + "none. Its cells may have shifted. Give the row a cell for each column, and remove any stray quote.");
    }

    /// <summary>Two ditto marks, as in <c>2, ", ", 5, 0</c>, look like one cell with the delimiter at an end.</summary>
    private bool HasDittoMarks(bool isShort)
    {
        bool IsDittos(int column) => _records[column].Trim(' ') is [var first, ..] and [.., var last]
            && (first == _grid.Delimiter || last == _grid.Delimiter);

        var columnsBefore = Math.Min(_records.Count, isShort ? _grid.Used.Max() : _grid.Used.Min());
        if (!_records.HasQuotedCell || !Enumerable.Range(0, columnsBefore).Any(IsDittos))
        {
            return false;
        }

        var row = Line.From(_records);
        var endsInQuotes = row.Cells.Length >= _grid.Width && row.Text.TrimEnd() is [.., '"', '"'];
        return !endsInQuotes && !_grid.QuotesValue(row);
    }

    private string Cell(int column) => column < _records.Count ? _records[column].ToString() : "";

    private GaussianException Refusal(ErrorId id, string cause) =>
        new(id, $"{Excerpt.Quote(_records.ShortText)} {cause}");
}

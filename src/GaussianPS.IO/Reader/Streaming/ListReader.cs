namespace GaussianPS.IO;

/// <summary>Streams a file that is one bracketed list of values or of tuples, as algebra systems write it.</summary>
internal sealed class ListReader(ListElements elements, ListLayout layout) : IDisposable
{
    private string[] _cells = [];

    public ColumnMap Map => layout.Map;

    /// <summary>The line on which the element starts.</summary>
    public long Line => elements.Line;

    public string Element => elements.Text;

    /// <summary>Why the element cannot be trusted, or null if it can.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>The text of a cell, or null past the end of a short tuple.</summary>
    public string? Cell(int column) => column < _cells.Length ? _cells[column] : null;

    public bool Read()
    {
        if (!elements.Read())
        {
            return false;
        }

        _cells = layout.SplitsTuples ? ListElements.Cells(Element) : [Element];
        Fault = elements.Fault ?? WidthFault() ?? Map.Used.Select(GroupFault).FirstOrDefault(fault => fault != null);
        return true;
    }

    public void Dispose() => elements.Dispose();

    private GaussianException? WidthFault() => layout.SplitsTuples && _cells.Length > Map.Names.Count
        ? new GaussianException(
            ErrorId.MalformedRow,
            $"{Excerpt.Quote(Element)} has {_cells.Length} entries, but there are {Map.Names.Count} columns. "
            + "Give -Header with a name for each entry, or correct the element.")
        : null;

    private GaussianException? GroupFault(int column)
    {
        var cell = Cell(column) ?? "";
        var couldBeDigitGroup = cell is ['0', _, _] && cell.All(TextCursor.IsDigit);
        return couldBeDigitGroup || NumberLike.HasSpacedDigits(cell) ? new GaussianException(
            ErrorId.AmbiguousNumber,
            $"{Excerpt.Quote(cell)} could be digit groups or separate numbers. "
            + "Put commas between the elements, and write each without group marks.") : null;
    }
}

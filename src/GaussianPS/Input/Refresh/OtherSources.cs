namespace GaussianPS.Input;

/// <summary>
/// A table does not record which columns its first run was told to read. So any of the user's cells that hold the
/// saved value may be its source, rather than those with the usual names.
/// </summary>
/// <param name="count">The number of columns before the appended ones.</param>
/// <param name="usual">The columns that a run reads unless it is told otherwise.</param>
internal sealed class OtherSources(int count, int[] usual)
{
    private Slot? _last;

    /// <summary>Whether one cell holds the value or two hold its parts, apart from the usual cells alone.</summary>
    public bool Hold(Row row, Parts value)
    {
        var isAsBefore = _last is { } last && row.TryRead(last) == value;
        _last = isAsBefore ? _last : Find(row, value);
        return _last is not null;
    }

    private Slot? Find(Row row, Parts value)
    {
        var cells = Enumerable.Range(0, count).Select(column => row.TryRead(new Slot(column))).ToList();
        IEnumerable<int> Holding(Parts wanted) => Enumerable.Range(0, count).Where(column => cells[column] == wanted);

        var wholes = Holding(value).Select(column => new Slot(column));
        var pairs =
            from first in Holding(new Parts(value.A, 0))
            from second in Holding(new Parts(value.B, 0))
            where first != second
            select new Slot(first, second);
        var others = wholes.Concat(pairs).Where(slot => slot.Columns.Except(usual).Any());
        return others.Cast<Slot?>().FirstOrDefault();
    }
}

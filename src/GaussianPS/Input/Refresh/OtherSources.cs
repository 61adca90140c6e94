namespace GaussianPS.Input;

/// <summary>
/// A table does not record which columns it was saved from. These are the ones that have held the whole value, its
/// first part and its second part in every row so far.
/// </summary>
internal sealed record OtherSources(int[] Wholes, int[] Firsts, int[] Seconds)
{
    /// <summary>Keeps the columns that hold this row's value too.</summary>
    public OtherSources In(Row row, Parts value)
    {
        int[] Holding(int[] columns, Parts held) => Array.FindAll(columns, column => row.Holds(new Slot(column), held));
        return new(Holding(Wholes, value), Holding(Firsts, new(value.A, 0)), Holding(Seconds, new(value.B, 0)));
    }

    /// <summary>Two of the usual columns alone are no other source. Exchanged, they look like a correction.</summary>
    public IEnumerable<Slot> Pairs(int[] usual) =>
        from first in Firsts
        from second in Seconds
        where first != second && !(usual.Contains(first) && usual.Contains(second))
        select new Slot(first, second);
}

using System.Runtime.CompilerServices;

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

    /// <summary>The common case of <see cref="HoldAsBefore"/>, with no object made.</summary>
    [MethodImpl(Jit.Inline)]
    public bool RepeatWords(Row row) => _last is { } last && row.RepeatsWordsIn(last);

    /// <summary>Whether the cells that held an earlier row's value hold this one.</summary>
    public bool HoldAsBefore(Row row, Parts value) => _last is { } last && row.TryRead(last) == value;

    /// <summary>Whether one cell holds the value or two hold its parts, apart from the usual cells alone.</summary>
    /// <param name="row">The row.</param>
    /// <param name="value">Its saved value.</param>
    /// <param name="mayRunCode">Whether to read a property that runs code, or to take it for empty.</param>
    public bool Hold(Row row, Parts value, bool mayRunCode)
    {
        _last = Find(row.TryReadEach(count, mayRunCode), value);
        row.Load(_last?.Columns ?? []);
        return _last is not null;
    }

    private Slot? Find(Parts?[] cells, Parts value)
    {
        // So many holders include two that are not usual, and no pair needs more.
        List<int> Holding(Parts wanted) =>
            [.. Enumerable.Range(0, count).Where(column => cells[column] == wanted).Take(usual.Length + 2)];

        var (firsts, seconds) = (Holding(new Parts(value.A, 0)), Holding(new Parts(value.B, 0)));
        var wholes = Holding(value).Select(column => new Slot(column));
        var pairs = from first in firsts from second in seconds where first != second select new Slot(first, second);
        var others = wholes.Concat(pairs).Where(slot => slot.Columns.Except(usual).Any());
        return others.Cast<Slot?>().FirstOrDefault();
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// -Refresh on one shape of row. Results are written anew only over cells that are empty, or that hold the results of
/// the old or the new value. The first row shows whether they are results at all, or a user's angle and price.
/// </summary>
internal sealed class Refresher(Row first, PhiResults results, IInputListener listener)
{
    private readonly SavedJudge? _judge = SavedJudge.For(first);
    private readonly SavedColumns? _saved = SavedColumns.Of(first) is { Appended: [_, ..] } saved ? saved : null;
    private readonly EarlierResult _cells = new(first.Map, results.Properties, []);
    private readonly PassThruRow _passThru = new();
    private PassThruPlan? _replacing;

    // The columns are the user's, or those of a record, which cannot be stale.
    private bool _onlyAppends = first.IsOwnRecord;
    private bool _hasSeenPhi;

    public ColumnMap Map { get; } = first.Map;

    /// <summary>The row's record, and how to merge the two. A bare value has nothing to merge.</summary>
    [MethodImpl(Jit.Hot)]
    public (object Record, PassThruPlan? Plan) Renew(Row row)
    {
        if (_saved is not { } saved || _onlyAppends)
        {
            _judge?.Check(row);
            return PassThrough(row, results.OfRow(row.ReadParts()));
        }

        var isAdded = row.IsBlank(saved.Phi) && Array.TrueForAll(saved.Appended, row.IsSpare);
        var value = ReadOwnValue(row, saved, isAdded);
        var record = results.OfRow(value);
        var isUnchanged = _cells.AreExactly(row, value) || _cells.Repeats(row, row.IsSpare, record);
        var old = isAdded ? null : isUnchanged ? value : OldValue(row, saved, value, record);
        var areResults = isAdded || old is not null;
        if (_replacing is null && (areResults ? CouldBeAngle(row, saved, value, isAdded) : !ShowsRun(row, saved)))
        {
            _onlyAppends = true;
            return PassThrough(row, record);
        }

        if (!areResults)
        {
            throw SavedErrors.Disagreeing(row, ColumnsToEmpty(saved));
        }

        if (old != value)
        {
            RefuseStaleResults(row, value);
            listener.Changed(row.Place, old, value);
        }

        _hasSeenPhi = _hasSeenPhi || !row.IsBlank(saved.Phi);
        return (record, _replacing ??= new PassThruPlan(Map, results.Properties, _cells.Columns));
    }

    private (object, PassThruPlan?) PassThrough(Row row, object record) => (record, _passThru.PlanFor(row, record));

    private bool ShowsRun(Row row, SavedColumns saved) =>
        saved.ShowsRun(row, _judge?.HasUsualNames ?? !Map.Used.Intersect(saved.Appended).Any());

    private IEnumerable<int> ColumnsToEmpty(SavedColumns saved) =>
        _cells.Columns.Where(column => column >= saved.Phi && !IsRead(column));

    private bool IsRead(int column) => _judge?.OwnSlot is null && Map.Used.Contains(column);

    [MethodImpl(Jit.Hot)]
    private Parts ReadOwnValue(Row row, SavedColumns saved, bool isAdded)
    {
        if (_judge is null)
        {
            var own = Map.HasCopies ? Map.Schema.MatchWithout(Map.Names, saved.Appended) : null;
            return own is null ? row.ReadParts() : row.Read(own.SlotOf(0));
        }

        var lacksCopy = isAdded || row.IsBlank(saved.Parts!.Value.First);
        if (!lacksCopy && !_judge.IsStale(row, isRefreshing: true))
        {
            return row.ReadParts();
        }

        // Without a Value to vouch for them, the parts may be the cells that were corrected.
        var source = lacksCopy ? _judge.AddedSlot : saved.Value is null ? null : _judge.OwnSlot;
        return row.Read(source ?? throw _judge.Refusal(row, isRefreshing: true));
    }

    /// <summary>The value that a corrected row's results are for, or null if they do not fit one.</summary>
    private Parts? OldValue(Row row, SavedColumns saved, Parts value, object record)
    {
        var copies = new[] { saved.Value, saved.Parts }.Select(slot => slot is { } copy ? row.TryRead(copy) : null);
        var old = copies.FirstOrDefault(copy => copy is not null && copy != value);

        // The empty Phi of 0 shows nothing by itself, since a user's own angle may be empty too.
        var expectsZero = results.KeepsZero || _hasSeenPhi || saved.Appended.Length == 3;
        if (old is not { } earlier || !saved.PhiFits(row, earlier) || (earlier.IsZero && !expectsZero))
        {
            return null;
        }

        var ownCells = _cells.Columns.Where(column => column < saved.Phi).Except(saved.Appended).ToList();
        var keepsOwnCells = _cells.Repeats(row, column => !ownCells.Contains(column), record);
        return keepsOwnCells && _cells.Repeats(row, row.IsSpare, results.Of(earlier), record) ? earlier : null;
    }

    /// <summary>An angle may be empty, a failed formula, or the 0 that is both the phi and the angle of 1.</summary>
    private bool CouldBeAngle(Row row, SavedColumns saved, Parts value, bool isAdded) => saved.Value is null
        ? !Map.Schema.IsNamedByUser && !isAdded && (value == Parts.One || row.IsBlank(saved.Phi))
        : !row.IsBlank(saved.Phi) && row.IsSpare(saved.Phi) && !ShowsRun(row, saved);

    private void RefuseStaleResults(Row row, Parts value)
    {
        var others = OtherResults.ChangingAmong(Map.UniqueNames).Where(record => !_cells.Columns.Contains(record[0]));
        var stale = others.Where(record => !row.IsBlank(record[0])).SelectMany(record => record).ToList();
        if (stale.Count > 0)
        {
            throw SavedErrors.LeavesStale(row, value, stale);
        }
    }
}

using static GaussianPS.Input.StreamListener;

namespace GaussianPS.Input;

/// <summary>
/// Carries out the verdicts on the rows of one saved table, and gives the messages. As with -PassThru, the first row
/// chooses the columns of the output.
/// </summary>
internal sealed class Refresher
{

    private const string RunAgain = "select your own columns and run the first pipeline again";

    private readonly IInputListener _listener;
    private readonly SavedColumns _saved;
    private readonly SavedColumns? _displaced;
    private readonly OtherResults _others;
    private readonly PassThruPlan _replacing;
    private readonly PassThruPlan _keeping;
    private bool? _replacedFirstRow;
    private string? _heldWarning;

    private Refresher(
        IInputListener listener, ColumnMap map, PhiResults results, SavedColumns saved, SavedColumns? displaced)
    {
        (_listener, _saved, _displaced) = (listener, saved, displaced);
        _others = new OtherResults(map.UniqueNames, saved.Appended.Columns);
        _replacing = new PassThruPlan(map, results.Properties, saved.Unread.Columns);
        _keeping = new PassThruPlan(map, results.Properties, []);
    }

    /// <summary>The refresher for rows of this shape, or null if they are not those of a saved table.</summary>
    /// <param name="row">The first row.</param>
    /// <param name="listener">Takes the messages.</param>
    /// <param name="results">What the command appends.</param>
    public static Refresher? For(Row row, IInputListener listener, PhiResults results)
    {
        var map = row.Map;
        if (SavedColumns.Of(row, map, results) is not { } saved)
        {
            return null;
        }

        var displaced = saved.ReadsAppended ? null : SavedColumns.Of(row, BeforeDisplacing(map), results);
        return new Refresher(listener, map, results, saved, displaced);
    }

    public RowVerdict Judge(Row row) => _saved.Judge(row, isTrusted: _replacedFirstRow == true);

    public PSObject Merge(Row row, RowVerdict verdict, object record)
    {
        if (verdict.Old != verdict.Value)
        {
            _listener.Changed(row.Place, verdict.Old, verdict.Value);
        }

        WatchFirstRow(row, verdict);
        if (WarningOn(row, verdict) is { } warning)
        {
            _listener.Doubted(warning);
        }

        _saved.NoteResults(row, verdict.MayReplace ? verdict.Old : null);
        _replacedFirstRow ??= verdict.MayReplace;
        return (_replacedFirstRow == true && verdict.MayReplace ? _replacing : _keeping).Merge(row, record);
    }

    /// <summary>
    /// A run that kept an earlier result left it as InputPhi and InputValue, and put its own after Real and Imaginary.
    /// This map has the names that the table had until then.
    /// </summary>
    private static ColumnMap BeforeDisplacing(ColumnMap map)
    {
        var names = map.UniqueNames.ToArray();
        foreach (var name in new[] { SavedTable.Phi, SavedTable.Value })
        {
            var displaced = PassThruPlan.DisplacedPrefix + name;
            var now = Array.IndexOf(names, name);
            var then = Array.FindLastIndex(
                names, map.Used.Max(), other => other.EndsWith(displaced, StringComparison.Ordinal));
            names = [.. names.Select((other, column) => column == then ? name : column == now ? "" : other)];
        }

        return map.Renamed(names);
    }

    /// <summary>
    /// A first row whose cells could be the user's own, such as an angle and a price, gives its warning only when a
    /// later row shows that they are not: it has a value with an i, beside its phi.
    /// </summary>
    private void WatchFirstRow(Row row, RowVerdict verdict)
    {
        if (_replacedFirstRow is null && verdict is { MayReplace: false, IsInDoubt: false })
        {
            _heldWarning = Disagreement(row, verdict.Value);
        }

        var couldShowRun = verdict is { MayReplace: true, Old.B.IsZero: false };
        if (_heldWarning is not null && couldShowRun && _saved.PhiFits(row, verdict.Old))
        {
            _listener.Doubted(_heldWarning);
            _heldWarning = null;
        }
    }

    private string? WarningOn(Row row, RowVerdict verdict)
    {
        var (value, names) = (verdict.Value, row.Map.Names);
        if (verdict.IsInDoubt)
        {
            return Disagreement(row, value);
        }

        if (_displaced is not null && _displaced.OwnCellsDiffer(row, value) && _displaced.ShowsRun(row))
        {
            return $"{row.PlaceOf("InputPhi")}: The row was read as {Shown(value)}, which is not what it has in "
                + $"{ColumnNames.List(names, _displaced.Own.Used)}. Since the table gained InputPhi, only its Real and "
                + $"Imaginary are read. To mend it, {RunAgain}.";
        }

        if (verdict.Old != value && _others.FilledIn(row) is [var first, ..] stale)
        {
            return $"{row.PlaceOf(names[first])}: The value is now {Shown(value)}, but -Refresh does not renew "
                + $"{ColumnNames.List(names, stale)}. To renew those cells, {RunAgain}.";
        }

        return null;
    }

    private string Disagreement(Row row, Parts value) =>
        $"{row.PlaceOf(SavedTable.Phi)}: The row's cells disagree, and it was read as {Shown(value)}. "
        + $"Put the right value in {ColumnNames.List(row.Map.Names, _saved.Own.Used)}, and empty "
        + $"{ColumnNames.List(row.Map.Names, _saved.Appended.Columns)} to have them filled in again. "
        + "If those columns are your own, rename them.";
}

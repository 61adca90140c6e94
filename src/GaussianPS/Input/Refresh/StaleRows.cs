using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Finds the rows of a saved table that are read from their appended columns, although -Refresh would take them for
/// corrected in the user's own.
/// </summary>
internal sealed class StaleRows
{
    private readonly ColumnMap _read;
    private readonly SavedColumns _saved;
    private readonly Slot _own;
    private readonly OtherSources _others;

    // Whether a row has had the saved value in the own columns and in no others.
    private bool _isSourceShown;

    // Whether unchanged rows have nothing more to show. The row for 0 has no Phi to show that the table is ours.
    private bool _isSettled;

    private StaleRows(ColumnMap read, SavedColumns saved)
    {
        (_read, _saved, _own) = (read, saved, saved.Own.SlotOf(0));
        _others = new OtherSources(saved.Appended.Columns.Min(), saved.Own.Used);
    }

    /// <summary>The columns that each row needs for the check.</summary>
    public int[] Columns => [.. _saved.Own.Used, .. _saved.Appended.Columns];

    /// <summary>The finder for rows of this shape, or null if no such row can be stale.</summary>
    public static StaleRows? For(Row row, PhiResults results)
    {
        var map = row.Map;
        var hasColumnsBeforePhi = map.Names.Contains(SavedTable.Phi) && map.Names[0] != SavedTable.Phi;
        if (map.Schema.IsNamedByUser || !hasColumnsBeforePhi)
        {
            return null;
        }

        // -Refresh reads no n and no second operand.
        var read = new ColumnMap(new Schema(ValueFields.Of(Ring.Gaussian)), map.Names, [map.CopiesOf(0)]);
        return SavedColumns.Of(row, read, results) is { ReadsAppended: true } saved ? new(read, saved) : null;
    }

    [MethodImpl(Jit.Hot)]
    public string? WarningOn(Row row)
    {
        var repeatsSource = _isSourceShown ? _isSettled && row.RepeatsWordsIn(_own) : _others.RepeatWords(row);
        return repeatsSource ? null : Examine(row);
    }

    private string? Examine(Row row)
    {
        if (row.TryRead(_read) is not { } read || (!_isSourceShown && _others.HoldAsBefore(row, read)))
        {
            return null;
        }

        if (!row.HasOrder || row.TryRead(_saved.Own) is not { } own)
        {
            return null;
        }

        if (own == read)
        {
            _saved.NoteResults(row, read);
            _isSourceShown = _isSourceShown || !_others.Hold(row, read, mayRunCode: false);
            _isSettled |= _isSourceShown && !read.IsZero;
            return null;
        }

        // The judgement is slow, and it follows no correction that Phi does not vouch for.
        var looksStale = _saved.HasPhiOfOldValue(row) && _saved.Judge(row, isTrusted: false).Value != read;
        var isStale = looksStale && (_isSourceShown || !_others.Hold(row, read, mayRunCode: true));
        return isStale ? Warning(row, own, read) : null;
    }

    private string Warning(Row row, Parts own, Parts read)
    {
        var names = _read.UniqueNames;
        var first = ColumnNames.Literal(names[_own.First]);
        var parameters = _own.Second is { } second
            ? $"-RealColumn {first} -ImaginaryColumn {ColumnNames.Literal(names[second])}"
            : $"-ValueColumn {first}";
        return $"{row.PlaceOf(names[_own.First])}: The row was read as {StreamListener.Shown(read)}, which is the value "
            + $"that was saved, but it now has {StreamListener.Shown(own)} in {ColumnNames.List(names, _own.Columns)}. "
            + $"{SavedTable.AdviceIfUntouched(names)} If that is a correction, run Get-GaussianPhi -Refresh on the "
            + $"table first, or name your own columns, as in {parameters}. Later rows give no such warning.";
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// The one rule for a saved table: a copy is read only while the user's own cells still hold it. Those are the columns
/// with usual names, or else the others before Phi that hold it in the first saved row.
/// </summary>
internal sealed class SavedJudge
{
    private readonly SavedColumns _saved;
    private readonly Slot _copy;
    private readonly List<Slot>[] _usualRanks;
    private readonly int[] _usualColumns;
    private readonly int[] _candidates;
    private readonly int[] _needed;
    private readonly bool _isInOrder;
    private Slot[] _source = [];
    private OtherSources? _others;
    private bool _isUsual;

    private SavedJudge(Row row, SavedColumns saved)
    {
        (_saved, _copy) = (saved, saved.Parts!.Value);
        _isInOrder = row.HasOrder && row.Map.UniqueNames[saved.Phi] == SavedTable.Phi && saved.Phi < saved.Appended[0];
        var names = row.Map.UniqueNames;
        _usualRanks = SavedTable.UsualSources(row.Ring, names, saved.Appended);
        _usualColumns = [.. _usualRanks.SelectMany(rank => rank).SelectMany(slot => slot.Columns).Distinct()];
        var noSources = OtherResults.NamesAmong(names).Append(SavedTable.Phi).ToList();
        var own = Enumerable.Range(0, row.HasOrder ? saved.Phi : names.Length).Except(saved.Appended);
        _candidates = [.. own.Where(k => !noSources.Contains(names[k]) && !KnownWords.Identifiers.Contains(names[k]))];
        _needed = [saved.Phi, .. saved.Value?.Columns ?? [], .. _copy.Columns, .. _usualColumns];
    }

    public bool HasUsualNames => _usualColumns.Length > 0;

    /// <summary>Where a correction stands, or null unless the usual names make that certain.</summary>
    public Slot? OwnSlot => (_isUsual, _others) switch
    {
        (true, _) => _source is [var only] ? only : null,
        (false, null) => Array.Find(_usualRanks, rank => rank.Count > 0) is [var only] ? only : null,
        _ => null,
    };

    /// <summary>Where an added row has its value. That may also be a table's only column of the user's.</summary>
    public Slot? AddedSlot => OwnSlot ?? (_saved.Phi == 1 && _source is [var only] ? only : null);

    /// <summary>The judge for rows of this shape, or null if they have no copies or the user named columns.</summary>
    public static SavedJudge? For(Row row)
    {
        if (row.Map.Schema.IsNamedByUser || SavedColumns.Of(row) is not { Parts: { } parts } saved)
        {
            return null;
        }

        if (saved.HasAppendedParts)
        {
            return new(row, saved);
        }

        // Phi may have been moved behind the copies, or kept as InputPhi. Only usual names can then show a source.
        var earlier = SavedColumns.Of(row, PassThruPlan.DisplacedPrefix) ?? saved;
        var followsValue = earlier.Value is { First: var value } && value + 1 == parts.First;
        var moved = earlier with { Appended = [parts.First - 1, .. parts.Columns, .. saved.Appended] };
        var judge = followsValue ? new SavedJudge(row, moved) : null;
        return judge is { HasUsualNames: true } ? judge : null;
    }

    /// <exception cref="GaussianException">The row's copies are stale.</exception>
    [MethodImpl(Jit.Hot)]
    public void Check(Row row)
    {
        if (IsStale(row))
        {
            throw Refusal(row, isRefreshing: false);
        }
    }

    /// <summary>Whether the row is saved, and its source no longer holds the value of its copies.</summary>
    /// <exception cref="GaussianException">Its Value differs from those copies, or it has a second source.</exception>
    [MethodImpl(Jit.Hot)]
    public bool IsStale(Row row, bool isRefreshing = false)
    {
        var isSettled = _source.Length > 0 || (_candidates.Length == 0 && !HasUsualNames);
        if (row.IsOwnRecord || (isSettled && row.RepeatsWords(_copy, _source, _saved.Value)))
        {
            return false;
        }

        row.Load(_needed);
        var isFirst = !_isUsual && _others is null;
        if (row.TryRead(_copy) is not { } copy || (isFirst && !_saved.ShowsRun(row, HasUsualNames && _isInOrder)))
        {
            return false;
        }

        var isValueEdited = _saved.Value is { } value && _saved.Appended.Contains(value.First)
            && (row.TryRead(value) ?? copy) != copy && _saved.PhiFits(row, copy);
        if (isValueEdited && !(isRefreshing && HasUsualNames))
        {
            throw SavedErrors.ValueDiffers(row, _saved.Value!.Value, _copy);
        }

        return isFirst ? IsFirstStale(row, copy, isRefreshing) : IsLaterStale(row, copy, isRefreshing);
    }

    public GaussianException Refusal(Row row, bool isRefreshing) =>
        SavedErrors.Stale(row, row.TryRead(_copy), OwnSlot, canRefresh: !isRefreshing && row.Ring == Ring.Gaussian);

    private bool IsFirstStale(Row row, Parts copy, bool isRefreshing)
    {
        var holders = _usualRanks.Select(rank => rank.FindAll(slot => row.Holds(slot, copy)));
        var usual = holders.FirstOrDefault(rank => rank.Count > 0) ?? [];
        _source = [.. usual.Where(slot => usual.Count == 1 || !row.IsPlainInteger(slot))];
        _isUsual = _source.Length > 0;
        if (_isUsual && !isRefreshing)
        {
            return false;
        }

        row.Load(_candidates);
        var others = new OtherSources(_candidates, _candidates, _candidates).In(row, copy);
        var isBesideNames = HasUsualNames || _candidates.Any(column => ValueFields.IsPartName(row.Map.Names[column]));
        var isHeld = TryKeep(row, others, trustsInteger: !isBesideNames) || _isUsual;
        return !isHeld && (HasUsualNames || Array.Exists(_candidates, row.HoldsNumber));
    }

    private bool IsLaterStale(Row row, Parts copy, bool isRefreshing)
    {
        if (!_isUsual)
        {
            return !TryKeep(row, _others!.In(row, copy), trustsInteger: !_others.Pairs(_usualColumns).Any());
        }

        if (Array.TrueForAll(_source, slot => row.Holds(slot, copy)))
        {
            return false;
        }

        // The first row may have agreed with the usual columns by chance, and then this is no correction.
        var hasRival = isRefreshing && _others is not null && TryKeep(row, _others.In(row, copy), trustsInteger: false);
        return hasRival ? throw SavedErrors.Stale(row, copy, source: null, canRefresh: false) : true;
    }

    /// <summary>One plain integer may be the first of two parts, whose second was corrected from 0.</summary>
    private bool TryKeep(Row row, OtherSources others, bool trustsInteger)
    {
        var wholes = others.Wholes.Except(_isUsual ? _usualColumns : []).Select(column => new Slot(column)).ToList();
        var pairs = others.Pairs(_usualColumns).Take(2).ToList();
        if (pairs.Count == 0 && !wholes.Exists(whole => trustsInteger || !row.IsPlainInteger(whole)))
        {
            return false;
        }

        _others = others;
        _source = _isUsual ? _source : pairs.Count + wholes.Count == 1 ? [.. pairs, .. wholes] : [];
        return true;
    }
}

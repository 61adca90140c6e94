namespace GaussianPS.Input;

/// <summary>
/// The columns of a table that -PassThru may have written: the user's own, and then the appended ones. Those are Phi,
/// and whichever of Value, Real and Imaginary the table lacked.
/// </summary>
internal sealed class SavedColumns
{
    private readonly PhiResults _results;
    private readonly int _phi;
    private readonly bool _readsValue;
    private readonly bool _lacksValue;
    private bool _expectsZero;

    private SavedColumns(ColumnMap map, ColumnMap? firstRun, PhiResults results)
    {
        var own = firstRun ?? map;
        ReadsAppended = firstRun is not null;
        (Own, Appended, Unread, _results) = (own, new(own, results.Properties), new(map, results.Properties), results);
        (_phi, _expectsZero) = (Appended.PhiColumn.GetValueOrDefault(), results.KeepsZero);
        _readsValue = own.Used.Contains(Array.IndexOf(own.UniqueNames, SavedTable.Value));
        _lacksValue = ReadsAppended && !map.UniqueNames.Contains(SavedTable.Value);
    }

    /// <summary>The columns that the first run read.</summary>
    public ColumnMap Own { get; }

    /// <summary>Whether -PassThru would read appended columns, and so not the same ones as the first run.</summary>
    public bool ReadsAppended { get; }

    public EarlierResult Appended { get; }

    /// <summary>The columns with a result's name that -PassThru does not read.</summary>
    public EarlierResult Unread { get; }

    /// <summary>The columns, or null if no run can have appended a phi and a value to the user's own.</summary>
    /// <param name="row">The first row.</param>
    /// <param name="map">How -PassThru would read it.</param>
    /// <param name="results">What a run appends.</param>
    public static SavedColumns? Of(Row row, ColumnMap map, PhiResults results)
    {
        // A lone Phi is the user's own, and so is a Value that stands before the columns that are read.
        var saved = new SavedColumns(map, FirstRun.MapOf(row, map), results);
        return saved.Appended.IsWhole && saved.Appended.Columns.Min() > saved.Own.Used.Max() ? saved : null;
    }

    /// <summary>Says what -Refresh makes of a row, by the first of these cases that fits its appended cells.</summary>
    /// <remarks>
    /// <code>
    /// Case       Phi                  The other appended cells  Read from        The cells are
    /// Added      blank                blank                     the own columns  filled in
    /// Unchanged  blank, or right      blank, or right           the own columns  written anew
    /// Corrected  that of the old one  blank, old or right       the own columns  written anew
    /// Other      anything             anything                  as by -PassThru  kept, unless they fit that value
    /// </code>
    /// A spreadsheet's error counts as a blank, except in an added row's Phi. The last case is in doubt if the table
    /// seems saved and the cells disagree. A sign does not change phi, so under Value, Phi, Real and Imaginary a
    /// changed sign in Imaginary looks like one in Value, and Value wins.
    /// </remarks>
    /// <param name="row">The row.</param>
    /// <param name="isTrusted">Whether the table's first row has had its results replaced.</param>
    public RowVerdict Judge(Row row, bool isTrusted)
    {
        if (Cells.IsBlank(row.Cell(_phi)) && Appended.Repeats(row, IsSpare, record: null))
        {
            return new(row.ReadParts(Own), Old: null);
        }

        // Unless the table seems saved, a Phi that has no Value, or that is a failed formula, is the user's angle.
        var seemsSaved = isTrusted || ShowsRun(row);
        var couldBeOurs = seemsSaved || !(_lacksValue || IsError(row.Cell(_phi)));
        var own = couldBeOurs ? row.TryRead(Own) : null;
        var ownRecord = RecordOf(own);
        if (own is { } unchanged && Appended.Repeats(row, IsSpare, ownRecord))
        {
            return new(unchanged, Old: unchanged);
        }

        // After a correction, Phi must vouch for the old value, and each other cell must hold the old or the new.
        var old = OldValue(row);
        var isVouchedFor = PhiFits(row, old);
        if (own is { } corrected && isVouchedFor && Appended.Repeats(row, IsSpare, RecordOf(old), ownRecord))
        {
            return new(corrected, old);
        }

        // Any other row is read as -PassThru reads it.
        var value = row.ReadParts();
        var mayReplace = couldBeOurs && Unread.Repeats(row, IsSpare, RecordOf(value));
        var isInDoubt = seemsSaved && (!mayReplace || OwnCellsDiffer(row, value));
        return new(value, isVouchedFor ? old : value, mayReplace, isInDoubt);
    }

    /// <summary>
    /// Whether Real or Imaginary was appended by a run. Phi, Real and Imaginary alone could be an angle and its parts.
    /// </summary>
    public bool ShowsRun(Row row)
    {
        if (Appended.PartColumns is not { } parts)
        {
            return false;
        }

        var ownsOnePart = parts.First < _phi || parts.Second < _phi;
        if (Appended.ValueColumn is not null || ownsOnePart)
        {
            return true;
        }

        if (_readsValue)
        {
            var phi = $"{row.Cell(_phi)}";
            var isAngle = NumberLike.IsNumber(phi) && !NumberLike.CouldBeValue(phi);
            return !isAngle;
        }

        // The phi of 1 is 0, and so is its angle.
        return row.TryRead(parts) is { } value && value != Parts.One && PhiFits(row, value);
    }

    /// <summary>Whether the user's own cells are filled, and with something other than this value.</summary>
    public bool OwnCellsDiffer(Row row, Parts value)
    {
        if (row.TryRead(Own) is { } own)
        {
            return own != value;
        }

        // (120,250) is read only among pairs, which the first run saw.
        var cells = Array.ConvertAll(Own.Used, row.Cell);
        var isSamePair = cells is [var cell] && new CellReader().ForPairs().TryReadValue(cell) == value;
        return !isSamePair && !Array.TrueForAll(cells, Cells.IsBlank);
    }

    /// <summary>
    /// Whether the row has this value's phi. For 0 that is an empty cell, which shows nothing by itself. It counts only
    /// with -KeepZero, below a row that was ours, or beside an appended Value, Real and Imaginary that are all 0.
    /// </summary>
    public bool PhiFits(Row row, Parts? value)
    {
        if (value is not { } parts || !row.Holds(_phi, MinimalEuclidean.PhiOrNull(new(parts))))
        {
            return false;
        }

        return !parts.IsZero || _expectsZero || HasThreeZeros(row);
    }

    /// <summary>Takes a row whose appended cells are for this value. If Phi fits too, the row was ours.</summary>
    public void NoteResults(Row row, Parts? value) => _expectsZero = _expectsZero || PhiFits(row, value);

    public bool HasPhiOfOldValue(Row row) => PhiFits(row, OldValue(row));

    // A spreadsheet takes -i for a formula, and saves its error in place of the text.
    private static bool IsSpare(object? cell) => Cells.IsBlank(cell) || IsError(cell);

    private static bool IsError(object? cell) =>
        Cells.Unwrap(cell) is string text && NumberLike.IsSpreadsheetError(text.Trim());

    private bool HasThreeZeros(Row row)
    {
        var copies = SavedTable.Appended(Own.UniqueNames).Intersect(Appended.Columns).Where(column => column != _phi);
        return copies.Count(column => row.Holds(column, 0)) == 3;
    }

    /// <summary>Without a Value to vouch for them, the parts may be the cells that were corrected.</summary>
    private Parts? OldValue(Row row)
    {
        if (Appended.ValueColumn is { } column && !IsSpare(row.Cell(column)))
        {
            return row.TryRead(new Slot(column));
        }

        return Appended.PartColumns is { } parts && !_lacksValue ? row.TryRead(parts) : null;
    }

    private object? RecordOf(Parts? value) => value is { } parts ? _results.Of(parts) : null;
}

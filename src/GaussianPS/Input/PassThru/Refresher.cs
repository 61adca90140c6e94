using System.Reflection;

namespace GaussianPS.Input;

/// <summary>
/// Reads rows for -Refresh. If a row's appended cells are blank or are an earlier result, they are set aside, and the
/// row is read as the first run read it. Any other row is read as -PassThru reads it.
/// </summary>
/// <param name="command">Takes the messages.</param>
/// <param name="results">The properties of the command's record.</param>
/// <param name="recordOf">Gives the record for a value, or null if it has none.</param>
internal sealed class Refresher(Cmdlet command, PropertyInfo[] results, Func<Parts, object?> recordOf)
{
    private const int ShownLength = 60;

    private ColumnMap? _map;
    private ColumnMap _firstRun = null!;
    private EarlierResult? _appended;
    private EarlierResult _phi = null!;

    /// <summary>Whether the last row has columns that a run could have appended.</summary>
    public bool IsSaved => _appended is not null;

    /// <summary>Whether its cells in those columns were set aside.</summary>
    public bool IsSetAside { get; private set; }

    /// <summary>Whether it was not brought up to date, though it seems to have been corrected.</summary>
    public bool IsInDoubt { get; private set; }

    public Parts Read(Row row)
    {
        if (row.Map != _map)
        {
            (_map, _firstRun) = (row.Map, FirstRun.MapOf(row));
            _appended = Appended(_firstRun);
            _phi = new EarlierResult(_firstRun, results.Where(result => result.Name == SavedTable.Phi));
        }

        (IsSetAside, IsInDoubt) = (false, false);
        return _appended is null ? row.ReadParts() : ReadSaved(row, _appended);
    }

    /// <summary>Says what to edit in a row whose cells could not be set aside.</summary>
    public void Warn(Row row)
    {
        string List(IEnumerable<int> columns) => ColumnNames.List(row.Map.Names, columns);

        command.WriteWarning(
            $"{row.Place}, column 'Phi': The row's cells disagree, and it was read as {Shown(row.ReadParts())}. "
            + $"Put the right value in {List(_firstRun.Used)}, and empty {List(_appended!.Columns)} to have them "
            + "filled in again. If those columns are your own, rename them.");
    }

    private static string Shown(Parts? value) =>
        value is { } parts ? ValueText.Shortened(parts, Ring.Gaussian, ShownLength) : "nothing";

    // A Value that stands before the columns that are read is the user's own, and may be the cell that was corrected.
    private EarlierResult? Appended(ColumnMap map) =>
        new EarlierResult(map, results) is { IsWhole: true } earlier && earlier.Columns.Min() > map.Used.Max()
            ? earlier
            : null;

    private Parts ReadSaved(Row row, EarlierResult appended)
    {
        if (appended.IsBlank(row))
        {
            IsSetAside = true;
            return Report(row, null, row.ReadParts(_firstRun));
        }

        var (old, own) = (row.TryRead(appended.Copy!.Value), row.TryRead(_firstRun));
        var isEarlierResult = RecordOf(old) is { } record
            && _phi.Repeats(record, row, mayBeBlank: false)
            && appended.Repeats(record, row, mayBeBlank: true);
        IsSetAside = isEarlierResult && own is not null;
        return IsSetAside ? Report(row, old, own!.Value) : ReadAsItStands(row, own);
    }

    /// <param name="row">A saved row whose appended cells cannot be set aside.</param>
    /// <param name="own">The value in the user's own cells, if they hold one.</param>
    private Parts ReadAsItStands(Row row, Parts? own)
    {
        var value = row.ReadParts();
        IsInDoubt = own != value && PhiFits(row, value) && OwnCellsSpeak(row, value);

        // A Value that Phi does not fit is the user's own, such as a price.
        var column = Array.IndexOf(row.Map.UniqueNames, SavedTable.Value);
        var old = column < 0 ? null : row.TryRead(new Slot(column));
        return PhiFits(row, old) ? Report(row, old, value) : value;
    }

    private bool PhiFits(Row row, Parts? value) =>
        RecordOf(value) is { } record && _phi.Repeats(record, row, mayBeBlank: true);

    /// <summary>Whether the user's own cells are filled, and with something other than this value.</summary>
    private bool OwnCellsSpeak(Row row, Parts value)
    {
        var cells = Array.ConvertAll(_firstRun.Used, row.Cell);

        // (120,250) is read only among pairs, which the first run saw.
        var isSamePair = cells is [var cell] && new CellReader().ForPairs().TryReadValue(cell) == value;
        return !isSamePair && !Array.TrueForAll(cells, Cells.IsBlank);
    }

    private object? RecordOf(Parts? value) => value is { } parts ? recordOf(parts) : null;

    private Parts Report(Row row, Parts? old, Parts value)
    {
        // 0 has no phi, so its row gives an error instead.
        if (old != value && !value.IsZero)
        {
            command.WriteVerbose($"{row.Place}: Value changes from {Shown(old)} to {Shown(value)}.");
        }

        return value;
    }
}

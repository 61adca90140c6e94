namespace GaussianPS.Input;

/// <summary>Gives each shape of row that one command reads its <see cref="Refresher"/>.</summary>
/// <param name="listener">Takes the messages.</param>
/// <param name="results">What the command appends.</param>
internal sealed class Refreshers(IInputListener listener, PhiResults results)
{
    private (ColumnMap? Shape, Refresher? Refresher) _current;
    private bool _hasWarned;

    /// <summary>The row's refresher, or null if it is to be read as -PassThru reads it.</summary>
    public Refresher? For(Row row)
    {
        if (!row.HasOrder)
        {
            WarnIfSaved(row);
            return null;
        }

        if (row.Map != _current.Shape)
        {
            _current = (row.Map, Refresher.For(row, listener, results));
        }

        return _current.Refresher;
    }

    /// <summary>Only the order of columns tells the appended ones from the user's own.</summary>
    private void WarnIfSaved(Row row)
    {
        if (!_hasWarned && row.Map.Names.Contains(SavedTable.Phi))
        {
            _hasWarned = true;
            listener.Doubted(
                $"{row.PlaceOf(SavedTable.Phi)}: A plain hashtable has no order of columns, so -Refresh cannot tell "
                + "the results from your own cells, and reads such rows as -PassThru does. "
                + "Write [ordered] before the @{, and put Phi and the other results last.");
        }
    }
}

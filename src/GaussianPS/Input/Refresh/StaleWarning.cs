namespace GaussianPS.Input;

/// <summary>Gives one input its warning, at the first row that <see cref="StaleRows"/> finds.</summary>
/// <param name="listener">Takes the warning.</param>
/// <param name="results">What -Refresh would append, or null if the command has no need of the warning.</param>
internal sealed class StaleWarning(IInputListener listener, PhiResults? results)
{
    private bool _hasWarned;

    /// <summary>
    /// The work to do on rows of this shape. Only the rows of a saved table are checked first, so others pay nothing.
    /// </summary>
    public Action<Row> Before(Action<Row> work, Row first)
    {
        if (_hasWarned || results is null || StaleRows.For(first, results) is not { } stale)
        {
            return work;
        }

        first.Load(stale.Columns);
        return row =>
        {
            if (!_hasWarned && stale.WarningOn(row) is { } warning)
            {
                _hasWarned = true;
                listener.Doubted(warning);
            }

            work(row);
        };
    }
}

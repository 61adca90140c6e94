using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Builds the output of -PassThru for one command. The first row of a shape chooses the columns, because Export-Csv
/// takes its columns from the first row too. A later row gets more only if it would otherwise lose a cell.
/// </summary>
/// <param name="command">Takes the warning.</param>
/// <param name="recordOfCell">For -Refresh: the record for the value in a cell, or null if it has none.</param>
internal sealed class PassThruRow(Cmdlet command, Func<object?, object?>? recordOfCell)
{
    private ColumnMap? _map;
    private PassThruPlan _plan = null!;
    private PassThruPlan _foreignPlan = null!;
    private bool _refreshes;
    private bool _hasWarned;

    [MethodImpl(Jit.Hot)]
    public object Merge(Row row, object record)
    {
        var map = row.Map;
        if (map.Names.Count == 0)
        {
            return record;
        }

        if (map != _map)
        {
            Plan(row, record);
        }

        if (LosesNothing(row, record, mayBeBlank: true))
        {
            return _plan.Merge(row, record);
        }

        WarnOnce();
        return _foreignPlan.Merge(row, record);
    }

    private void Plan(Row row, object record)
    {
        var properties = record.GetType().GetProperties();
        var appended = recordOfCell is null ? [] : PassThruColumns.MaybeAppended(row.Map);
        (_map, _refreshes) = (row.Map, appended.Length > 0);
        _foreignPlan = new PassThruPlan(_map, properties, earlier: []);
        _plan = new PassThruPlan(_map, properties, _refreshes ? appended : PassThruColumns.MaybeEarlier(row));
        _plan = LosesNothing(row, record, mayBeBlank: _refreshes) ? _plan : _foreignPlan;
    }

    /// <summary>The cells to renew hold this row's result, or under -Refresh the result for their own Value.</summary>
    private bool LosesNothing(Row row, object record, bool mayBeBlank)
    {
        if (_plan.Repeats(row, record, mayBeBlank))
        {
            return true;
        }

        var stale = _refreshes ? recordOfCell!(row.Cell(Array.IndexOf(_map!.UniqueNames, "Value"))) : null;
        return stale is not null && _plan.Repeats(row, stale, mayBeBlank: false);
    }

    private void WarnOnce()
    {
        if (!_hasWarned)
        {
            _hasWarned = true;
            command.WriteWarning(
                "A later row has its own Value or Phi, which it keeps as InputValue and InputPhi. Earlier rows lack "
                + "those columns, so name them with Select-Object before Export-Csv.");
        }
    }
}

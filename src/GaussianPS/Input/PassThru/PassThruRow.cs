using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Builds the output of -PassThru for one command. The first row of a shape chooses the columns, because Export-Csv
/// takes its columns from the first row too. A later row gets more only if it would otherwise lose a cell.
/// </summary>
internal sealed class PassThruRow(Cmdlet command)
{
    private ColumnMap? _map;
    private PassThruPlan _plan = null!;
    private PassThruPlan _foreignPlan = null!;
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

        if (_plan.Repeats(row, record, mayBeBlank: true))
        {
            return _plan.Merge(row, record);
        }

        WarnOnce();
        return _foreignPlan.Merge(row, record);
    }

    /// <summary>Whether the row's Value was not itself read, and is one of ours or has a Phi beside it.</summary>
    private static bool CouldBeOwnOutput(Row row)
    {
        var names = row.Map.UniqueNames;
        var column = Array.IndexOf(names, "Value");
        var readsParts = row.Map.Used.All(used => names[used] is "Real" or "Imaginary" or "A" or "B" or "N");
        var isOurs = column >= 0 && RingObjects.AsValue(Cells.Unwrap(row.Cell(column))) is not null;
        return readsParts && (isOurs || (column >= 0 && names.Contains("Phi")));
    }

    private void Plan(Row row, object record)
    {
        var properties = record.GetType().GetProperties();
        _map = row.Map;
        _foreignPlan = new PassThruPlan(_map, properties, isOwnOutput: false);
        var ownPlan = CouldBeOwnOutput(row) ? new PassThruPlan(_map, properties, isOwnOutput: true) : null;
        _plan = ownPlan is not null && ownPlan.Repeats(row, record, mayBeBlank: false) ? ownPlan : _foreignPlan;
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

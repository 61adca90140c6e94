using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Builds the output of -PassThru for one command. The first row of a shape chooses the columns, because Export-Csv
/// takes its columns from the first row too. A later row gets more only if it would otherwise lose a cell.
/// </summary>
/// <param name="command">Takes the warning.</param>
/// <param name="refresher">What has read the row, under -Refresh.</param>
internal sealed class PassThruRow(Cmdlet command, Refresher? refresher)
{
    private Plans? _plans;
    private bool _hasWarned;

    private bool IsRefreshing => refresher is { IsSaved: true };

    [MethodImpl(Jit.Hot)]
    public object Merge(Row row, object record)
    {
        var map = row.Map;
        if (map.Names.Count == 0)
        {
            return record;
        }

        var plans = _plans?.Map == map ? _plans : _plans = Choose(row, record);
        var losesNothing = LosesNothing(plans.Earlier, row, record, mayBeBlank: true);
        if (!losesNothing || refresher is { IsInDoubt: true })
        {
            Warn(row);
        }

        return (losesNothing ? plans.Replacing : plans.Keeping).Merge(row, record);
    }

    /// <summary>
    /// Without -Refresh, only a Phi and a Value are replaced, and only beside the parts under our names. A script may
    /// want to compare any other earlier result with the new one.
    /// </summary>
    private static EarlierResult? BesideOurParts(Row row, PropertyInfo[] results)
    {
        var map = row.Map;
        var readsOurParts = map.HasCopies
            || map.Used.All(used => map.UniqueNames[used] is "Real" or "Imaginary" or "A" or "B" or "N");
        var earlier = new EarlierResult(map, results.Where(result => result.Name is "Phi" or "Value"));
        var hasOurType = earlier.Copy is { } copy && RingObjects.AsValue(Cells.Unwrap(row.Cell(copy.First))) != null;
        return readsOurParts && (earlier.IsWhole || hasOurType) ? earlier : null;
    }

    private Plans Choose(Row row, object record)
    {
        var (map, results) = (row.Map, record.GetType().GetProperties());
        var possible = IsRefreshing ? new EarlierResult(map, results) : BesideOurParts(row, results);
        var earlier = LosesNothing(possible, row, record, mayBeBlank: IsRefreshing) ? possible : null;
        return new Plans(map, earlier, new(map, results, earlier?.Columns ?? []), new(map, results, []));
    }

    [MethodImpl(Jit.Inline)]
    private bool LosesNothing(EarlierResult? earlier, Row row, object record, bool mayBeBlank) =>
        earlier is null || refresher is { IsSetAside: true } || earlier.Repeats(record, row, mayBeBlank);

    private void Warn(Row row)
    {
        if (IsRefreshing)
        {
            refresher!.Warn(row);
        }
        else if (!_hasWarned)
        {
            _hasWarned = true;
            command.WriteWarning(
                $"{row.Place}, column 'Value': Phi and Value are not this row's result, so they are kept as InputPhi "
                + "and InputValue. Export-Csv would drop those columns, since earlier rows lack them. Empty the two "
                + "cells to have them filled in again, or rename the columns if they are your own.");
        }
    }

    /// <param name="Map">The shape of row that they are for.</param>
    /// <param name="Earlier">The cells that may be replaced, if there are any.</param>
    /// <param name="Replacing">Writes the results over those cells.</param>
    /// <param name="Keeping">Keeps those cells under other names.</param>
    private sealed record Plans(ColumnMap Map, EarlierResult? Earlier, PassThruPlan Replacing, PassThruPlan Keeping);
}

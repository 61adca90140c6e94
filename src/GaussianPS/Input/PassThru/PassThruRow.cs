using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Builds the output of -PassThru for one command. The first row of a shape chooses the columns, because Export-Csv
/// takes its columns from the first row too. A later row that would lose a cell is refused.
/// </summary>
internal sealed class PassThruRow
{
    private Plans? _plans;

    [MethodImpl(Jit.Hot)]
    public object Merge(Row row, object record)
    {
        var map = row.Map;
        if (map.Names.Count == 0)
        {
            return record is ZeroResult zero ? zero.ToObject() : record;
        }

        var plans = _plans?.Map == map ? _plans : _plans = Choose(row, record);
        return plans.Earlier is null || plans.Earlier.Repeats(row, Cells.IsBlank, record)
            ? plans.Plan.Merge(row, record)
            : throw new GaussianException(
                ErrorId.AmbiguousRow,
                "Phi and Value are not this row's result, although the first row's are. If you have corrected the row, "
                + "use Get-GaussianPhi -Refresh, or empty the two cells. If the columns are your own, rename them.");
    }

    private static Plans Choose(Row row, object record)
    {
        var (map, results) = (row.Map, ZeroResult.PropertiesOf(record));
        var earlier = StillRight(row, record, results);
        return new Plans(map, earlier, new(map, results, earlier?.Columns ?? []));
    }

    /// <summary>
    /// Only a Phi and a Value are replaced, and only if they are right for the parts under our names. A script may want
    /// to compare any other earlier result with the new one.
    /// </summary>
    private static EarlierResult? StillRight(Row row, object record, PropertyInfo[] results)
    {
        var map = row.Map;
        var readsOurParts = map.HasCopies
            || map.Used.All(used => map.UniqueNames[used] is "Real" or "Imaginary" or "A" or "B" or "N");
        var earlier = new EarlierResult(map, results.Where(result => result.Name is "Phi" or "Value"));
        var hasOurType = earlier.ValueColumn is { } value && RingObjects.AsValue(Cells.Unwrap(row.Cell(value))) != null;
        var couldBeOurs = readsOurParts && (earlier.IsWhole || hasOurType);
        return couldBeOurs && earlier.Repeats(row, isSpare: _ => false, record) ? earlier : null;
    }

    /// <param name="Map">The shape of row that they are for.</param>
    /// <param name="Earlier">The cells that may be replaced, if there are any.</param>
    /// <param name="Plan">Writes the results over those cells.</param>
    private sealed record Plans(ColumnMap Map, EarlierResult? Earlier, PassThruPlan Plan);
}

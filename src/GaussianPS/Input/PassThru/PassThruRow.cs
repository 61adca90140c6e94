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

    public object Merge(Row row, object record) => PassThruPlan.Merge(PlanFor(row, record), row, record);

    /// <summary>How to merge a row with its record, or null for a bare value, which has no columns.</summary>
    [MethodImpl(Jit.Hot)]
    public PassThruPlan? PlanFor(Row row, object record)
    {
        var map = row.Map;
        if (map.Names.Count == 0)
        {
            return null;
        }

        var plans = _plans?.Map == map ? _plans : _plans = Choose(row, record);
        return plans.Earlier is null || plans.Earlier.Repeats(row, row.IsBlank, record)
            ? plans.Plan
            : throw new GaussianException(
                ErrorId.AmbiguousRow,
                "Phi and Value are not this row's result, although the first row's are. If you have corrected the row, "
                + "use Get-GaussianPhi -Refresh, or empty the two cells. If the columns are your own, rename them.");
    }

    private static Plans Choose(Row row, object record)
    {
        var (map, results) = (row.Map, ZeroResult.PropertiesOf(record));
        var earlier = record is IStepRecord ? null : StillRight(row, record, results);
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
        var earlier = new EarlierResult(map, results.Where(result => result.Name is "Phi" or "Value"), map.Used);
        var valueCell = earlier.ColumnOf(SavedTable.Value) is { } value ? row.Cell(value) : null;
        var hasOurType = RingObjects.AsValue(Cells.Unwrap(valueCell)) is not null;
        var couldBeOurs = readsOurParts && (earlier.Columns.Length == 2 || hasOurType);
        return couldBeOurs && earlier.Repeats(row, isSpare: _ => false, record) ? earlier : null;
    }

    /// <param name="Map">The shape of row that they are for.</param>
    /// <param name="Earlier">The cells that may be replaced, if there are any.</param>
    /// <param name="Plan">Writes the results over those cells.</param>
    private sealed record Plans(ColumnMap Map, EarlierResult? Earlier, PassThruPlan Plan);
}

namespace GaussianPS.Input;

/// <summary>The refusals of a saved table's row, each with its ways out.</summary>
internal static class SavedErrors
{
    /// <param name="row">The row.</param>
    /// <param name="copy">The value that was saved, or null for a row that was added.</param>
    /// <param name="source">The user's own columns, if they are certain.</param>
    /// <param name="canRefresh">Whether -Refresh is a way out that the user has not tried.</param>
    public static GaussianException Stale(Row row, Parts? copy, Slot? source, bool canRefresh)
    {
        var (field, names) = (ValueFields.Of(row.Ring), row.Map.Names);
        var (first, second) = field.PartNames;
        var naming = source is { } slot
            ? $"give {field.Naming(slot, names)}"
            : $"name your own columns with -{first}Column and -{second}Column, or with -ValueColumn";
        if (copy is not { } saved)
        {
            return Refusal($"The row has no results yet, and the table does not show where its value is. So {naming}.");
        }

        var cause = source is { } known
            ? $"it now has something else in {ColumnNames.List(names, known.Columns)}"
            : "it is not certain that your own cells still hold that value";
        var keeping = $"give -{first}Column {first} -{second}Column {second}";
        var correction = (canRefresh, source) switch
        {
            (false, _) => naming,
            (true, null) => $"{naming}. Get-GaussianPhi -Refresh then writes the results anew",
            _ => $"use Get-GaussianPhi -Refresh, or {naming}",
        };
        if (!row.Map.Schema.Fields[0].HasParts)
        {
            (correction, keeping) = ("expand its value again", "pipe in only the column Digits");
        }

        return Refusal(
            $"The row was saved as {StreamListener.Shown(saved, row.Ring)}, but {cause}. "
            + $"If you have corrected the row, {correction}. To keep the saved value, {keeping}.");
    }

    public static GaussianException ValueDiffers(Row row, Slot value, Slot parts)
    {
        var (field, names) = (ValueFields.Of(row.Ring), row.Map.Names);
        return Refusal(
            $"The row's Value differs from its parts, so one of them was edited. Give {field.Naming(value, names)} or "
            + $"{field.Naming(parts, names)} to say which is right, or name your own columns.");
    }

    public static GaussianException Disagreeing(Row row, IEnumerable<int> results) => Refusal(
        "The row's results do not fit its value or each other. Put the right value in your own columns, and empty "
        + $"{ColumnNames.List(row.Map.Names, results)} to have them filled in again. "
        + "If those columns are your own, rename them.");

    public static GaussianException LeavesStale(Row row, Parts value, IEnumerable<int> columns) => Refusal(
        $"The value is now {StreamListener.Shown(value, row.Ring)}, but -Refresh does not renew "
        + $"{ColumnNames.List(row.Map.Names, columns)}. Select your own columns, and run the first pipeline again.");

    private static GaussianException Refusal(string message) => new(ErrorId.AmbiguousRow, message);
}

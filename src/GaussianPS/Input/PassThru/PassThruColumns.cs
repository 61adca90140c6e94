namespace GaussianPS.Input;

/// <summary>What becomes of one column of a row under -PassThru.</summary>
internal enum ColumnFate
{
    /// <summary>No result has its name, so it stays as it is.</summary>
    Kept,

    /// <summary>It was read as the result of its name, so it gets the parsed number.</summary>
    Parsed,

    /// <summary>An earlier cmdlet wrote it, so it gets the new result, provided that the cell shows this.</summary>
    Renewed,

    /// <summary>It is the user's own but has a result's name, so it stays under a name such as InputPhi.</summary>
    Displaced,
}

/// <summary>
/// The rule for the columns of -PassThru. The row's own come first, each with its <see cref="ColumnFate"/>. The results
/// that found no column among them follow.
/// </summary>
internal static class PassThruColumns
{
    /// <param name="map">The shape of the row.</param>
    /// <param name="column">The column.</param>
    /// <param name="result">The result that has the column's name, if one has.</param>
    /// <param name="earlier">The columns that an earlier cmdlet wrote.</param>
    public static ColumnFate FateOf(ColumnMap map, int column, string? result, int[] earlier)
    {
        if (result is null)
        {
            return ColumnFate.Kept;
        }

        if (map.WasReadAs(column, result))
        {
            return ColumnFate.Parsed;
        }

        return earlier.Contains(column) ? ColumnFate.Renewed : ColumnFate.Displaced;
    }

    /// <summary>Value and Phi, if the Value was not itself read, and is one of ours or has a Phi beside it.</summary>
    public static int[] MaybeEarlier(Row row)
    {
        var names = row.Map.UniqueNames;
        var (value, phi) = (Array.IndexOf(names, "Value"), Array.IndexOf(names, "Phi"));
        var readsParts = row.Map.HasCopies
            || row.Map.Used.All(used => names[used] is "Real" or "Imaginary" or "A" or "B" or "N");
        var isOurs = value >= 0 && (phi >= 0 || RingObjects.AsValue(Cells.Unwrap(row.Cell(value))) is not null);
        return readsParts && isOurs ? [value, phi] : [];
    }

    /// <summary>
    /// For -Refresh: the columns that an earlier run of -PassThru would have added. They stand after those that are
    /// read. A Value that stands before them is the user's own, and may be the one that was corrected.
    /// </summary>
    public static int[] MaybeAppended(ColumnMap map)
    {
        var names = map.UniqueNames;
        var after = Enumerable.Range(0, names.Length).Skip(map.Used.Max() + 1).ToList();
        var results = after.FindAll(column => names[column] is "Phi" or "Value" or "Real" or "Imaginary");
        bool Has(string name) => results.Exists(column => names[column] == name);
        return Has("Phi") && Has("Value") ? [.. results] : [];
    }
}

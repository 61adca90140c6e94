namespace GaussianPS.Input;

/// <summary>Builds the output of -PassThru: a new object with the row's columns, then the result's.</summary>
internal static class PassThruRow
{
    private const string DisplacedPrefix = "Input";

    public static object Merge(Row row, object record)
    {
        if (row.Map.Names.Count == 0)
        {
            return record;
        }

        var names = ColumnNames.MakeUnique(row.Map.Names);
        var results = PSObject.AsPSObject(record).Properties.Select(property => (property.Name, property.Value)).ToList();
        var taken = new HashSet<string>(names.Concat(results.Select(result => result.Name)), StringComparer.OrdinalIgnoreCase);
        var merged = new PSObject();
        for (var column = 0; column < names.Length; column++)
        {
            var (name, cell) = (names[column], row.Cell(column));
            var rival = results.FindIndex(result => ColumnNames.Match(name, result.Name));
            if (rival >= 0 && (row.Map.WasReadAs(column, results[rival].Name) || IsSameResult(cell, results[rival].Value)))
            {
                (name, cell) = results[rival];
                results.RemoveAt(rival);
            }
            else if (rival >= 0)
            {
                // The result takes the name, and the row's own cell is kept beside it.
                do
                {
                    name = DisplacedPrefix + name;
                }
                while (!taken.Add(name));
            }

            merged.Properties.Add(new PSNoteProperty(name, cell));
        }

        results.ForEach(result => merged.Properties.Add(new PSNoteProperty(result.Name, result.Value)));
        return merged;
    }

    // An earlier cmdlet of ours put it there. Text never counts, so that all rows of a table get the same columns.
    private static bool IsSameResult(object? cell, object? result) => cell is not (null or string) && Equals(CellReader.Unwrap(cell), result);
}

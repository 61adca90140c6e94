namespace GaussianPS.Input;

/// <summary>Finds the columns of a saved table that its first run read, before any results were appended.</summary>
internal static class FirstRun
{
    /// <summary>The map of those columns, or null if the row has no others that could be read.</summary>
    public static ColumnMap? MapOf(Row row, ColumnMap map)
    {
        var appended = SavedTable.Appended(map.UniqueNames);
        if (!map.Used.Intersect(appended).Any())
        {
            return null;
        }

        string[] beforePhi = [.. map.Names.Take(appended[0])];
        var first = map.Schema.MatchWithout(map.Names, appended);
        if (first is null && !map.Schema.IsNamedByUser && SlotWithoutNames(row, beforePhi, map.UniqueNames) is { } slot)
        {
            first = ColumnMap.ByPlace(map.Schema, map.Names, slot);
        }

        // A run would have renamed a column that has a result's name, unless it read that column.
        var unread = beforePhi.Where((_, column) => first?.Used.Contains(column) == false);
        return unread.Any(SavedTable.IsResultName) ? null : first;
    }

    /// <summary>-Path also reads a file that has no header, and one column under any heading.</summary>
    private static Slot? SlotWithoutNames(Row row, string[] beforePhi, string[] names)
    {
        // Test-GaussianBn puts its own columns before Phi.
        string[] ownNames = [.. beforePhi.TakeWhile(name => name != "IsMember")];
        var hadNoHeader = ownNames.SequenceEqual(ColumnNames.Defaults(ownNames.Length));
        var copies = Enumerable.Range(0, names.Length).Where(k => names[k] is SavedTable.Value or SavedTable.Real);
        return ownNames.Length switch
        {
            1 when row.FirstCells(0).Any(cell => NumberLike.ShowsUnit(Ring.Gaussian, cell)) => new Slot(0),
            1 when hadNoHeader && copies.Any(copy => MostlyRepeats(row, copy)) => new Slot(0),
            2 when hadNoHeader => new Slot(0, 1),
            _ => null,
        };
    }

    // One unnamed column of integers could also be row numbers, as pandas writes them.
    private static bool MostlyRepeats(Row row, int column)
    {
        var repeats = row.FirstCells(0).Zip(row.FirstCells(column), (own, copy) => own == copy).ToList();
        return 2 * repeats.Count(isSame => isSame) >= repeats.Count;
    }
}

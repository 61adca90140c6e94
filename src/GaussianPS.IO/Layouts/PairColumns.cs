namespace GaussianPS.IO;

/// <summary>Rule 7: a column settles its own cells. Among (90,44) and (-3,4), (120,250) is a pair.</summary>
internal static class PairColumns
{
    public static bool HoldPairs(TableLayout layout)
    {
        var slots = layout.Grid.Slots.Where((_, field) => layout.Grid.Schema.Fields[field].Name != Field.N.Name);
        return slots.All(slot => slot is { Second: null } whole && HoldsPairs(layout.Rows, whole.First));
    }

    /// <summary>Every number in the column is in parentheses around one comma, and some can only be a pair.</summary>
    private static bool HoldsPairs(List<Line> rows, int column)
    {
        var cells = rows.Select(row => row.Cell(column).Trim()).Where(NumberLike.IsNumber).ToList();
        var hasCertainPair = cells.Exists(cell => !cell.Contains(", ") && NumberLike.IsCertain(cell));
        return hasCertainPair && cells.TrueForAll(IsShapedAsPair);
    }

    private static bool IsShapedAsPair(string cell) => cell is ['(', .., ')'] && cell.Count(c => c == ',') == 1;
}

namespace GaussianPS.Input;

/// <summary>The columns that another cmdlet, or -Detailed, has added to a saved table. -Refresh renews none.</summary>
internal sealed class OtherResults
{
    // For each record, the columns that change with the value, with the most telling first, and those that do not.
    private static readonly (string[] Changing, string[] Fixed)[] Records =
    [
        (["Digits", "Expression", "Length", "Weight"], []),
        (["ExpansionCount"], []),
        (["IsMember"], ["Set", "N"]),
        (["Quotient", "Remainder", "RemainderPhi", "Dividend"], ["Divisor", "DivisorPhi"]),
        (["Gcd", "LeftCoefficient", "RightCoefficient", "Left"], ["Right"]),
        (["Snowflake", "Doily", "J", "M", "Max", "MaxBound", "Sum", "SumBound", "IsSumWithinBound"], []),
    ];

    private readonly List<int[]> _found = [];

    /// <param name="names">The table's columns.</param>
    /// <param name="renewed">Those that -Refresh writes.</param>
    public OtherResults(string[] names, int[] renewed)
    {
        foreach (var (changing, others) in Records)
        {
            // A lone column before Phi, such as Digits, is the user's.
            var followsPhi = Array.IndexOf(names, changing[0]) > Array.IndexOf(names, SavedTable.Phi);
            string[] record = [.. changing, .. others];
            var isWholeRecord = record.Length > 1 && record.All(name => names.Contains(name));
            int[] columns = [.. changing.Select(name => Array.IndexOf(names, name)).Where(column => column >= 0)];
            if ((followsPhi || isWholeRecord) && !renewed.Contains(columns[0]))
            {
                _found.Add(columns);
            }
        }
    }

    /// <summary>The columns of each record that this row has. A row that was added has none yet.</summary>
    public List<int> FilledIn(Row row) =>
        [.. _found.Where(columns => !Cells.IsBlank(row.Cell(columns[0]))).SelectMany(columns => columns)];
}

namespace GaussianPS.Input;

/// <summary>The columns that another cmdlet, or -Detailed, has added to a saved table.</summary>
internal static class OtherResults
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

    /// <summary>Their names, and those under which -PassThru has kept an earlier result.</summary>
    public static IEnumerable<string> NamesAmong(string[] names) => Records
        .Select(record => record.Changing.Concat(record.Fixed))
        .Append(["InputPhi", "InputValue", "InputReal", "InputImaginary", "InputA", "InputB"])
        .Where(record => names.Contains(record.First()))
        .SelectMany(record => record);

    /// <summary>For each record, the columns that a correction would leave stale.</summary>
    public static IEnumerable<int[]> ChangingAmong(string[] names) =>
        from record in Records
        let followsPhi = Array.IndexOf(names, record.Changing[0]) > Array.IndexOf(names, SavedTable.Phi)
        let all = record.Changing.Concat(record.Fixed).ToList()
        where followsPhi || (all.Count > 1 && all.TrueForAll(names.Contains))
        select record.Changing.Select(name => Array.IndexOf(names, name)).Where(column => column >= 0).ToArray();
}

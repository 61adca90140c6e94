namespace GaussianPS.Input;

/// <summary>
/// Finds a row's second value. PowerShell tries to cast a whole piped row before it binds a column to the parameter of
/// that name, so a cast that took such a row would hand a user's -Divisor the dividend.
/// </summary>
internal sealed class SecondValue(CellReader reader)
{
    // The properties of our records that hold a value.
    private static readonly string[] ValueNames =
    [
        "Value", "Dividend", "Divisor", "Quotient", "Remainder", "Left", "Right", "Gcd", "LeftCoefficient",
        "RightCoefficient", "Remaining", "Digit", "Term",
    ];

    /// <summary>Refuses a row in which a column that was not read plainly holds another value.</summary>
    public void Refuse(ObjectRow row, Parts value)
    {
        var names = row.Map.Names;
        foreach (var column in Enumerable.Range(0, names.Count).Except(row.Map.Used))
        {
            if (Differs(names[column], row.Cell(column), value))
            {
                throw new GaussianException(ErrorId.AmbiguousColumns, Advice(names[column]));
            }
        }
    }

    private bool Differs(string name, object? cell, Parts value)
    {
        var isNamedAsValue = Array.Exists(ValueNames, known => ColumnNames.Match(name, known));
        return (isNamedAsValue || ShowsUnit(cell)) && reader.TryReadValue(cell) is { } other && other != value;
    }

    private bool ShowsUnit(object? cell) => Cells.Unwrap(cell) switch
    {
        string text => NumberLike.ShowsUnit(reader.Ring, text),
        var other => other is GaussianInteger or EisensteinInteger or Complex,
    };

    private string Advice(string name)
    {
        var cmdlet = reader.Ring == Ring.Gaussian ? "ConvertTo-GaussianInteger" : "Get-EisensteinPhi";
        return $"The row holds a second value, in {Excerpt.Quote(name)}. "
            + $"Cast the column that you mean, or pipe the row to {cmdlet}.";
    }
}

namespace GaussianPS.IO;

/// <summary>Where a field stands: whole in one column, or as its real and imaginary parts in two.</summary>
internal readonly record struct Slot(int First, int? Second = null)
{
    public int[] Columns => Second is { } second ? [First, second] : [First];

    /// <summary>The value that the slot's cells hold, or null if they hold none.</summary>
    public Parts? Read(Func<int, string?> cell, TextRules rules)
    {
        if (Second is not { } second)
        {
            return ValueParser.Read(cell(First) ?? "", rules, out var value) is null ? value : null;
        }

        BigInteger? Part(int column) =>
            ValueParser.ReadInteger(cell(column) ?? "", rules, out var part) is null ? part : null;

        return Part(First) is { } a && Part(second) is { } b ? new Parts(a, b) : null;
    }
}

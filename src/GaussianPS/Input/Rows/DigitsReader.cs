namespace GaussianPS.Input;

/// <summary>Reads the <c>Digits</c> text of an expansion, as codes with the lowest power first.</summary>
internal sealed class DigitsReader(CellReader reader)
{
    private const string Example = "'[-1 0 1]'";

    private readonly Ring _ring = reader.Ring;

    public Field Field => ValueFields.Digits(_ring, NotationOf(_ring), Advice);

    private string Advice => $"Give digits in quotes, such as {Example}, or records from Get-{_ring.Name}Expansion.";

    public List<byte> Read(Row row)
    {
        // Digits that are all 0 and 1 fit both rings, but the value beside them does not.
        var column = row.Map.Names.ToList().FindIndex(name => ColumnNames.Match(name, "Value"));
        var isOtherRing = column >= 0 && IsOtherRing(row.OtherCell(column));
        return isOtherRing ? throw reader.OtherRing() : row.ReadField(0, ReadCell);
    }

    private static DigitNotation NotationOf(Ring ring) =>
        ring == Ring.Gaussian ? GaussianExpansion.Notation : EisensteinExpansion.Notation;

    private bool IsOtherRing(object? value) => Cells.Unwrap(value) switch
    {
        null => false,
        string text => !NumberLike.IsOf(_ring, text) && NumberLike.IsOf(_ring.Other, text) && text.Any(char.IsDigit),
        var item => RingObjects.RingOf(PSObject.AsPSObject(item)) == _ring.Other,
    };

    private List<byte> ReadCell(object? cell) => Cells.Unwrap(cell) switch
    {
        string text => ReadText(text),
        null or DBNull => throw new GaussianException(
            ErrorId.MissingValue, "The digits are missing. Write [] for the expansion of 0."),
        var other => throw new GaussianException(
            ErrorId.InvalidGaussianInteger, $"Digits are text, not an object of type {other.GetType().Name}. {Advice}"),
    };

    private List<byte> ReadText(string text)
    {
        if (NotationOf(_ring).Read(text, Limits.ExpansionDigits(_ring), out var codes) is not { } fault)
        {
            return codes;
        }

        var isOtherRing = fault.Kind == TextFaultKind.Invalid
            && NotationOf(_ring.Other).Read(text, int.MaxValue, out _) is null;
        throw GaussianException.From(isOtherRing ? fault with { Advice = reader.OtherRing().Message } : fault, text);
    }
}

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
        var column = row.Map.Names.ToList().FindIndex(ValueFields.IsWholeName);
        var value = column >= 0 ? row.OtherCell(column) : null;
        if (IsOtherRing(value))
        {
            throw reader.OtherRing();
        }

        var codes = row.ReadField(0, ReadCell);
        return value is not null && row.ReadField(0, digits => SumsOnlyInOtherRing(digits, value))
            ? throw reader.OtherRing()
            : codes;
    }

    private static Parts Sum(Ring ring, List<byte> codes) => ring == Ring.Gaussian
        ? new GaussianExpansion(codes).Evaluate().Parts
        : new EisensteinExpansion(codes).Evaluate().Parts;

    private static DigitNotation NotationOf(Ring ring) =>
        ring == Ring.Gaussian ? GaussianExpansion.Notation : EisensteinExpansion.Notation;

    private bool IsOtherRing(object? value) => Cells.Unwrap(value) switch
    {
        null => false,
        string text => !NumberLike.IsOf(_ring, text) && NumberLike.IsOf(_ring.Other, text) && text.Any(char.IsDigit),
        var item => RingObjects.RingOf(PSObject.AsPSObject(item)) == _ring.Other,
    };

    /// <summary>A real value has no mark of its ring, but its digits may give it in only one.</summary>
    private bool SumsOnlyInOtherRing(object? digits, object value)
    {
        bool SumsIn(Ring ring) =>
            NotationOf(ring).Read($"{digits}", int.MaxValue, out var codes) is null
            && new CellReader(reader.Rules with { Ring = ring }).TryReadValue(value) == Sum(ring, codes);
        return SumsIn(_ring.Other) && !SumsIn(_ring);
    }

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

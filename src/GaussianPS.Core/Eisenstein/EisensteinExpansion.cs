namespace GaussianPS;

/// <summary>
/// A sum u_0 + u_1(1−ω) + ... + u_n(1−ω)^n whose digits are 0 and the six units. That of 0 has no digits.
/// </summary>
public sealed class EisensteinExpansion : IEquatable<EisensteinExpansion>
{
    internal static readonly DigitNotation Notation =
        new(["0", "1", "-w2", "w", "-1", "w2", "-w"], "(1-w)", [("\u03C9", "w"), ("w^2", "w2"), ("w\u00B2", "w2")]);

    // Lowest power first, and never changed.
    private readonly EisensteinDigit[] _digits;

    internal EisensteinExpansion(List<byte> codes) => _digits = [.. codes.Select(code => (EisensteinDigit)code)];

    private EisensteinExpansion(EisensteinDigit[] digits) => _digits = digits;

    /// <summary>The number of digits. For a minimal expansion it is phi + 1.</summary>
    public int Length => _digits.Length;

    /// <summary>The number of digits other than 0.</summary>
    public int Weight => _digits.Count(digit => digit != EisensteinDigit.Zero);

    /// <summary>The digit of (1−ω)^power.</summary>
    public EisensteinInteger this[int power] => new(_digits[power].Value().A, _digits[power].Value().B);

    /// <summary>
    /// The minimal expansion that takes, from the lowest digit up, the first of 0, 1, −ω², ω, −1, ω² and −ω that still
    /// allows the minimal length.
    /// </summary>
    public static EisensteinExpansion Minimal(EisensteinInteger value, CancellationToken cancellation = default) =>
        new(FirstDigits.Of(value, cancellation));

    /// <summary>Reads digits as <see cref="ToString"/> writes them.</summary>
    /// <exception cref="FormatException">The text is not a list of digits.</exception>
    public static EisensteinExpansion Parse(string text) => new(Notation.Parse(text));

    /// <summary>The value of the sum.</summary>
    public EisensteinInteger Evaluate(CancellationToken cancellation = default)
    {
        var a = new sbyte[(Length + 1) / 2];
        var b = new sbyte[a.Length];
        for (var place = 0; place < a.Length; place++)
        {
            var high = (2 * place) + 1 < Length ? _digits[(2 * place) + 1] : EisensteinDigit.Zero;
            var pair = DigitPairs.Value(_digits[2 * place].Turned(place), high.Turned(place));
            (a[place], b[place]) = ((sbyte)pair.A, (sbyte)pair.B);
        }

        return new EisensteinInteger(Ternary.Sum(a, cancellation), Ternary.Sum(b, cancellation));
    }

    /// <summary>The sum written out, such as <c>w*(1-w)^3 - w^2</c>.</summary>
    public string ToExpression() => Notation.Expression(Length, power => (int)_digits[power]);

    /// <summary>Whether the digits are the same. Two expansions of one value may differ.</summary>
    public bool Equals(EisensteinExpansion? other) =>
        other is not null && Enumerable.SequenceEqual(_digits, other._digits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as EisensteinExpansion);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode();

    /// <summary>The digits, leading digit first, such as <c>[w 0 0 -w2]</c>.</summary>
    public override string ToString() =>
        $"[{string.Join(" ", Enumerable.Reverse(_digits).Select(digit => Notation.Names[(int)digit]))}]";
}

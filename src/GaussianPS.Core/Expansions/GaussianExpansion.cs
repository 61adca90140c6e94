namespace GaussianPS;

/// <summary>A sum u_0 + u_1(1+i) + ... + u_n(1+i)^n with digits 0, ±1, ±i. The expansion of 0 has no digits.</summary>
public sealed class GaussianExpansion : IEquatable<GaussianExpansion>
{
    internal static readonly DigitNotation Notation = new(["0", "1", "i", "-1", "-i"], "(1+i)", [("I", "i")]);

    // Lowest power first, and never changed.
    private readonly Digit[] _digits;

    internal GaussianExpansion(Digit[] digits) => _digits = digits;

    internal GaussianExpansion(List<byte> codes) => _digits = [.. codes.Select(code => (Digit)code)];

    /// <summary>The number of digits. For a minimal expansion it is phi + 1.</summary>
    public int Length => _digits.Length;

    /// <summary>The number of digits other than 0.</summary>
    public int Weight
    {
        get
        {
            var weight = 0;
            foreach (var digit in _digits)
            {
                weight += digit == Digit.Zero ? 0 : 1;
            }

            return weight;
        }
    }

    /// <summary>The digit of (1+i)^power.</summary>
    public GaussianInteger this[int power] => _digits[power].Term(0);

    /// <summary>
    /// The paper's minimal expansion, in linear time. Where its cases overlap, the first that matches wins.
    /// </summary>
    public static GaussianExpansion Minimal(GaussianInteger value) => new(PaperDigits.Of(value));

    /// <summary>The first of <see cref="AllMinimal"/> with the least <see cref="Weight"/>, in linear time.</summary>
    public static GaussianExpansion Sparsest(GaussianInteger value, CancellationToken cancellation = default) =>
        new(SparseDigits.Of(value, cancellation));

    /// <summary>
    /// Every minimal expansion once, lazily, ordered by u_0, then u_1 and so on, with 1, i, −1, −i in that order.
    /// </summary>
    public static IEnumerable<GaussianExpansion> AllMinimal(
        GaussianInteger value, CancellationToken cancellation = default)
    {
        foreach (var digits in new ExpansionLattice(value, cancellation).Paths())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return new GaussianExpansion(digits);
        }
    }

    /// <summary>Reads digits as <see cref="ToString"/> writes them.</summary>
    /// <exception cref="FormatException">The text is not a list of digits.</exception>
    public static GaussianExpansion Parse(string text) => new(Notation.Parse(text));

    /// <summary>The value of the sum, in linear time.</summary>
    public GaussianInteger Evaluate() => DigitSum.Of(_digits);

    /// <summary>The sum written out, such as <c>-i*(1+i)^2 + (1+i) - 1</c>.</summary>
    public string ToExpression() => Notation.Expression(Length, power => (int)_digits[power]);

    /// <summary>Whether the digits are the same. Two expansions of one value may differ.</summary>
    public bool Equals(GaussianExpansion? other) =>
        other is not null && Enumerable.SequenceEqual(_digits, other._digits);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as GaussianExpansion);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode();

    /// <summary>The digits, leading digit first, such as <c>[-i 1 -1]</c>.</summary>
    public override string ToString() => DigitText.List(_digits);

    /// <summary>
    /// The terms other than 0 from the leading one down, each with what remained before it was taken.
    /// </summary>
    internal IEnumerable<(int Power, GaussianInteger Term, GaussianInteger Remaining)> Steps()
    {
        var remaining = Evaluate();
        for (var power = Length - 1; power >= 0; power--)
        {
            if (_digits[power] != Digit.Zero)
            {
                var term = _digits[power].Term(power);
                yield return (power, term, remaining);
                remaining -= term;
            }
        }
    }
}

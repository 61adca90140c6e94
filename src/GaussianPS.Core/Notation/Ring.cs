namespace GaussianPS;

/// <summary>
/// A ring of numbers A + B·u with u² = Trace·u − 1: how it is written, and enough arithmetic to read it.
/// </summary>
/// <param name="Name">Its name, as in "Gaussian integer".</param>
/// <param name="Unit">The letter that u prints as.</param>
/// <param name="Trace">u plus its conjugate.</param>
/// <param name="Units">Every spelling of u, with longer words before their prefixes.</param>
internal sealed record Ring(string Name, char Unit, int Trace, string[] Units)
{
    // The last two spellings are the double-struck and the italic i.
    public static Ring Gaussian { get; } =
        new("Gaussian", 'i', 0, ["im", "i", "I", "j", "J", "%i", "E(4)", "\u2148", "\U0001D456"]);

    public static Ring Eisenstein { get; } = new("Eisenstein", 'w', -1, ["omega", "w", "\u03C9", "E(3)"]);

    public Ring Other => this == Gaussian ? Eisenstein : Gaussian;

    public string Example => $"3+4{Unit}";

    /// <summary>Whether some spelling of the unit stands anywhere in the text.</summary>
    public bool HasUnit(string text) => Array.Exists(Units, text.Contains);

    public static bool HasEitherUnit(string text) => Gaussian.HasUnit(text) || Eisenstein.HasUnit(text);

    /// <summary>x + Trace·y, where the trace is 0 or −1.</summary>
    public BigInteger PlusTrace(BigInteger x, BigInteger y) => Trace == 0 ? x : x - y;

    public Parts Multiply(Parts x, Parts y)
    {
        var square = x.B * y.B;
        return new Parts((x.A * y.A) - square, PlusTrace((x.A * y.B) + (x.B * y.A), square));
    }

    public BigInteger Norm(Parts x) => (x.A * PlusTrace(x.A, x.B)) + (x.B * x.B);

    /// <summary>The conjugate of u is Trace − u.</summary>
    public Parts Conjugate(Parts x) => new(PlusTrace(x.A, x.B), -x.B);

    public Parts Power(Parts x, int exponent, CancellationToken cancellation = default)
    {
        if (exponent < 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(exponent), exponent, "An exponent must be an integer from 0 up.");
        }

        var power = Parts.One;
        for (var bit = exponent == 0 ? -1 : BitMath.Log2((ulong)exponent); bit >= 0; bit--)
        {
            cancellation.ThrowIfCancellationRequested();
            power = Square(power);
            power = ((exponent >> bit) & 1) == 1 ? Multiply(power, x) : power;
        }

        return power;
    }

    // Two products, where Multiply has four.
    private Parts Square(Parts x) => new((x.A + x.B) * (x.A - x.B), x.B * PlusTrace(x.A << 1, x.B));
}

namespace GaussianPS;

/// <summary>A gcd with its coefficients: LeftCoefficient·Left + RightCoefficient·Right = Gcd.</summary>
public sealed class EisensteinGcdRecord
{
    internal EisensteinGcdRecord(Parts left, Parts right, (Parts Gcd, Parts Left, Parts Right) result)
    {
        (Left, Right) = (new(left), new(right));
        (Gcd, LeftCoefficient, RightCoefficient) = (new(result.Gcd), new(result.Left), new(result.Right));
    }

    public EisensteinInteger Left { get; }

    public EisensteinInteger Right { get; }

    public EisensteinInteger Gcd { get; }

    public EisensteinInteger LeftCoefficient { get; }

    public EisensteinInteger RightCoefficient { get; }

    private (EisensteinInteger, EisensteinInteger) Key => (Left, Right);

    public override bool Equals(object? obj) => obj is EisensteinGcdRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"gcd({Left}, {Right}) = {Gcd} in Z[w]";
}

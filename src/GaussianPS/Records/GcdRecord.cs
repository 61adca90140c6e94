namespace GaussianPS;

/// <summary>A gcd with its coefficients: LeftCoefficient·Left + RightCoefficient·Right = Gcd.</summary>
public sealed class GcdRecord
{
    internal GcdRecord(Parts left, Parts right, (Parts Gcd, Parts Left, Parts Right) result)
    {
        (Left, Right) = (new(left), new(right));
        (Gcd, LeftCoefficient, RightCoefficient) = (new(result.Gcd), new(result.Left), new(result.Right));
    }

    public GaussianInteger Left { get; }

    public GaussianInteger Right { get; }

    public GaussianInteger Gcd { get; }

    public GaussianInteger LeftCoefficient { get; }

    public GaussianInteger RightCoefficient { get; }

    private (GaussianInteger, GaussianInteger) Key => (Left, Right);

    public override bool Equals(object? obj) => obj is GcdRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"gcd({Left}, {Right}) = {Gcd}";
}

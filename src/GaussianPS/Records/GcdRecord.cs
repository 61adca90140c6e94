namespace GaussianPS;

/// <summary>A gcd with its coefficients: LeftCoefficient·Left + RightCoefficient·Right = Gcd.</summary>
public sealed class GcdRecord
{
    private readonly GaussianGcd _gcd;

    internal GcdRecord(GaussianInteger left, GaussianInteger right, GaussianGcd gcd) =>
        (Left, Right, _gcd) = (left, right, gcd);

    public GaussianInteger Left { get; }

    public GaussianInteger Right { get; }

    public GaussianInteger Gcd => _gcd.Gcd;

    public GaussianInteger LeftCoefficient => _gcd.LeftCoefficient;

    public GaussianInteger RightCoefficient => _gcd.RightCoefficient;

    private (GaussianInteger, GaussianInteger) Key => (Left, Right);

    public override bool Equals(object? obj) => obj is GcdRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"gcd({Left}, {Right}) = {Gcd}";
}

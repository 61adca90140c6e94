namespace GaussianPS;

/// <summary>Whether a set holds a value.</summary>
public sealed class MembershipRecord
{
    private readonly GaussianSet _set;

    internal MembershipRecord(GaussianInteger value, GaussianSet set, int n) =>
        (Value, _set, N, Phi) = (value, set, n, MinimalEuclidean.PhiOrNull(value));

    public bool IsMember => GaussianSets.Contains(_set, N, Phi, Real.IsEven, Imaginary.IsEven);

    public string Set => _set.ToString();

    public int N { get; }

    public int? Phi { get; }

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    private (GaussianInteger, GaussianSet, int) Key => (Value, _set, N);

    public override bool Equals(object? obj) => obj is MembershipRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Value} is {(IsMember ? "in" : "not in")} {GaussianSets.Name(_set, N)}";
}

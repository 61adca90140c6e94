namespace GaussianPS;

/// <summary>Whether B_n holds an Eisenstein integer.</summary>
public sealed class EisensteinMembershipRecord
{
    internal EisensteinMembershipRecord(EisensteinInteger value, int n, int? phi) => (Value, N, Phi) = (value, n, phi);

    public bool IsMember => EisensteinEuclidean.IsInB(N, Phi);

    public string Set { get; } = "B";

    public int N { get; }

    public int? Phi { get; }

    public EisensteinInteger Value { get; }

    public BigInteger A => Value.A;

    public BigInteger B => Value.B;

    private (EisensteinInteger, int) Key => (Value, N);

    public override bool Equals(object? obj) => obj is EisensteinMembershipRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Value} is {(IsMember ? "in" : "not in")} B_{N} of Z[w]";
}

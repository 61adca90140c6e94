namespace GaussianPS;

/// <summary>phi of one Eisenstein integer.</summary>
public sealed class EisensteinPhiRecord
{
    internal EisensteinPhiRecord(EisensteinInteger value, int phi) => (Value, Phi) = (value, phi);

    public int Phi { get; }

    public EisensteinInteger Value { get; }

    public BigInteger A => Value.A;

    public BigInteger B => Value.B;

    public override bool Equals(object? obj) => obj is EisensteinPhiRecord other && Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"phi({Value}) = {Phi} in Z[w]";
}

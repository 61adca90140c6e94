namespace GaussianPS;

/// <summary>How many minimal expansions one value has. 0 has one, with no digits, and a null phi.</summary>
public sealed class ExpansionCountRecord
{
    internal ExpansionCountRecord(GaussianInteger value, BigInteger count) =>
        (Phi, Value, ExpansionCount) = (MinimalEuclidean.PhiOrNull(value), value, count);

    public int? Phi { get; }

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    public BigInteger ExpansionCount { get; }

    public override bool Equals(object? obj) => obj is ExpansionCountRecord other && Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"minimal expansions of {Value}: {ValueText.Whole(ExpansionCount)}";
}

using GaussianPS.Input;

namespace GaussianPS;

/// <summary>One term of an expansion, with what remained of the value before it was taken.</summary>
public sealed class ExpansionStepRecord : IStepRecord
{
    internal ExpansionStepRecord(
        GaussianInteger value, GaussianInteger remaining, int power, GaussianInteger digit, GaussianInteger term) =>
        (Value, Remaining, Power, Digit, Term) = (value, remaining, power, digit, term);

    public GaussianInteger Remaining { get; }

    public int? Phi => MinimalEuclidean.PhiOrNull(Remaining);

    public int Power { get; }

    public GaussianInteger Digit { get; }

    public GaussianInteger Term { get; }

    public GaussianInteger Value { get; }

    private (GaussianInteger, GaussianInteger, int, GaussianInteger) Key => (Value, Remaining, Power, Digit);

    public override bool Equals(object? obj) => obj is ExpansionStepRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Value}: digit {Digit} at power {Power} of the remaining {Remaining}";
}

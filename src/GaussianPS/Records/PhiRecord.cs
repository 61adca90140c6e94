using System.Runtime.CompilerServices;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>phi of one value.</summary>
public sealed class PhiRecord
{
    internal PhiRecord(GaussianInteger value, int phi) => (Value, Phi) = (value, phi);

    public int Phi { get; }

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    internal static PhiResults Results { get; } =
        new(typeof(PhiRecord), [MethodImpl(Jit.Hot)] (value, phi) => new PhiRecord(value, phi));

    public override bool Equals(object? obj) => obj is PhiRecord other && Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"phi({Value}) = {Phi}";
}

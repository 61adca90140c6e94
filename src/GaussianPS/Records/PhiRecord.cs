namespace GaussianPS;

/// <summary>phi of one value.</summary>
public sealed class PhiRecord
{
    internal PhiRecord(GaussianInteger value, int phi) => (Value, Phi) = (value, phi);

    public int Phi { get; }

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;
}

using GaussianPS.Input;

namespace GaussianPS;

/// <summary>phi of one value, with the working of the paper's theorem.</summary>
public sealed class PhiDetailRecord
{
    private readonly PhiWorking _working;
    private readonly Layers _layers;

    internal PhiDetailRecord(GaussianInteger value) =>
        (Value, _working, _layers) = (value, PhiWorking.Of(value), Layers.Of(value));

    public int Phi => _working.Phi;

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    public int J => _working.J;

    public int M => _working.M;

    public BigInteger Max => _working.Max;

    public BigInteger MaxBound => _working.MaxBound;

    public BigInteger Sum => _working.Sum;

    public BigInteger SumBound => _working.SumBound;

    public bool IsSumWithinBound => _working.IsSumWithinBound;

    public string Snowflake => _layers.SnowflakeName(Phi);

    public string Doily => _layers.DoilyName(Phi);

    internal static PhiResults Results { get; } =
        new(typeof(PhiDetailRecord), (value, _) => new PhiDetailRecord(value));

    public override bool Equals(object? obj) => obj is PhiDetailRecord other && Value == other.Value;

    public override int GetHashCode() => Value.GetHashCode();

    public override string ToString() => $"phi({Value}) = {Phi}, with j = {J} and m = {M}";
}

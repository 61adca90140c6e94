namespace GaussianPS;

/// <summary>One member of a set, with its layer in each decomposition of B_n. 0 has no phi and no layers.</summary>
public sealed class SetPointRecord
{
    private readonly GaussianSet _set;

    internal SetPointRecord(GaussianInteger value, GaussianSet set, int n) => (Value, _set, N) = (value, set, n);

    public int? Phi => MinimalEuclidean.PhiOrNull(Value);

    public GaussianInteger Value { get; }

    public BigInteger Real => Value.Real;

    public BigInteger Imaginary => Value.Imaginary;

    public string Set => _set.ToString();

    public int N { get; }

    public string? Snowflake => Place?.SnowflakeName(N);

    public string? Doily => Place?.DoilyName(N);

    public int? SnowflakeLayer => Place?.Snowflake;

    public int? DoilyLayer => Place?.Doily;

    private Layers? Place => Value.IsZero ? null : Layers.Of(Value);

    private (GaussianInteger, GaussianSet, int) Key => (Value, _set, N);

    public override bool Equals(object? obj) => obj is SetPointRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Value} in {GaussianSets.Name(_set, N)}";
}

namespace GaussianPS;

/// <summary>The size of a set.</summary>
public sealed class SetSizeRecord
{
    private readonly GaussianSet _set;

    internal SetSizeRecord(GaussianSet set, int n) => (_set, N, Count) = (set, n, GaussianSets.Count(set, n));

    public string Set => _set.ToString();

    public int N { get; }

    public BigInteger Count { get; }

    private (GaussianSet, int) Key => (_set, N);

    public override bool Equals(object? obj) => obj is SetSizeRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{GaussianSets.Name(_set, N)} has {ValueText.Whole(Count)} points";
}

namespace GaussianPS;

/// <summary>The size of a set.</summary>
public sealed class SetSizeRecord
{
    internal SetSizeRecord(GaussianSet set, int n) => (Set, N, Count) = (set.ToString(), n, GaussianSets.Count(set, n));

    public string Set { get; }

    public int N { get; }

    public BigInteger Count { get; }
}

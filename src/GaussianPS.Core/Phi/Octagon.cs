namespace GaussianPS;

/// <summary>Octagon n, which holds every set of index n: max(|a|,|b|) ≤ w_n − 2 and |a|+|b| ≤ w_(n+1) − 3.</summary>
internal static class Octagon
{
    public static BigInteger MaxBound(int n) => MinimalEuclidean.W(n) - 2;

    public static BigInteger SumBound(int n) => MinimalEuclidean.W(n + 1) - 3;

    /// <summary>Its lattice points by rising real part, then rising imaginary part.</summary>
    public static IEnumerable<GaussianInteger> Points(int n)
    {
        var (maxBound, sumBound) = (MaxBound(n), SumBound(n));
        for (var a = -maxBound; a <= maxBound; a++)
        {
            var height = BigInteger.Min(maxBound, sumBound - BigInteger.Abs(a));
            for (var b = -height; b <= height; b++)
            {
                yield return new GaussianInteger(a, b);
            }
        }
    }
}

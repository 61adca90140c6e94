namespace GaussianPS;

/// <summary>The quantities of the paper's theorem for one value other than 0.</summary>
/// <param name="J">The exponent of the largest power of 2 in both parts.</param>
/// <param name="Max">The larger of |a| and |b|, divided by 2^j.</param>
/// <param name="M">The least m with Max ≤ w_m − 2.</param>
/// <param name="Sum">|a| + |b|, divided by 2^j.</param>
internal readonly record struct PhiWorking(int J, BigInteger Max, int M, BigInteger Sum)
{
    public BigInteger MaxBound => Octagon.MaxBound(M);

    public BigInteger SumBound => Octagon.SumBound(M);

    public bool IsSumWithinBound => Sum <= SumBound;

    public int Phi => M + (2 * J) + (IsSumWithinBound ? 0 : 1);

    public static PhiWorking Of(GaussianInteger z)
    {
        var j = BitMath.TrailingZeros(z);
        var a = BigInteger.Abs(z.Real) >> j;
        var b = BigInteger.Abs(z.Imaginary) >> j;
        var max = BigInteger.Max(a, b);

        // w_m has about m/2 + 2 bits, so the search starts at most a few steps short.
        var m = Math.Max(0, 2 * (BitMath.Length(max) - 3));
        while (max > Octagon.MaxBound(m))
        {
            m++;
        }

        return new PhiWorking(j, max, m, a + b);
    }
}

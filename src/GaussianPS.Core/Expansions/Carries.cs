namespace GaussianPS;

/// <summary>
/// The carries that arise when one expansion is rewritten as another, from the low end: writing digit u where
/// digit d stood turns carry c into (c + d − u)/(1+i). The carry into power p is a difference of two members of
/// B_(p−1), divided by (1+i)^p, so the octagon keeps its parts within ±3. A carry is thus a cell of a 7×7 grid,
/// and a set of carries is a bit mask.
/// </summary>
internal static class Carries
{
    public const int Count = Side * Side;

    /// <summary>The cell of the carry 0.</summary>
    public const int Zero = Count / 2;

    /// <summary>What <see cref="Next"/> gives where the digit cannot be written. No mask has this bit.</summary>
    public const int None = 63;

    private const int Reach = 3;
    private const int Side = (2 * Reach) + 1;
    private const int DigitCount = 5;

    private static readonly byte[] Steps = BuildSteps();

    public static int Next(int carry, Digit standing, Digit written) =>
        Steps[(((carry * DigitCount) + (int)standing) * DigitCount) + (int)written];

    public static bool Has(this ulong mask, int carry) => ((mask >> carry) & 1) != 0;

    /// <summary>Takes one carry out of a mask that is not empty.</summary>
    public static int Take(ref ulong mask)
    {
        var carry = BitMath.Log2(mask);
        mask ^= 1UL << carry;
        return carry;
    }

    private static byte[] BuildSteps()
    {
        var steps = new byte[Count * DigitCount * DigitCount];
        for (var index = 0; index < steps.Length; index++)
        {
            var carry = index / (DigitCount * DigitCount);
            var standing = ((Digit)(index / DigitCount % DigitCount)).Parts();
            var written = ((Digit)(index % DigitCount)).Parts();
            var x = (carry / Side) - Reach + standing.Real - written.Real;
            var y = (carry % Side) - Reach + standing.Imaginary - written.Imaginary;

            // (x + yi)/(1+i) = (x+y)/2 + (y−x)i/2.
            var (nextX, nextY) = ((x + y) / 2, (y - x) / 2);
            var fits = (x + y) % 2 == 0 && Math.Abs(nextX) <= Reach && Math.Abs(nextY) <= Reach;
            steps[index] = (byte)(fits ? Zero + (nextX * Side) + nextY : None);
        }

        return steps;
    }
}

using System.Globalization;

namespace GaussianPS;

/// <summary>
/// The decimal digits of a magnitude, without the quadratic time of <see cref="BigInteger.ToString()"/>.
/// </summary>
internal static class DecimalDigits
{
    /// <summary>Eighteen digits fit a long.</summary>
    public const int WordDigits = 18;
    public const long WordBase = 1_000_000_000_000_000_000;

    // Far more bits than any view's leading digits need.
    private const int BoundBits = 512;

    /// <summary>A count that is the number of digits, or one less. 0.301029995 is just below log10 2.</summary>
    public static int CountAtLeast(BigInteger magnitude) =>
        (int)((BitMath.Length(magnitude) - 1) * 301_029_995L / 1_000_000_000) + 1;

    /// <summary>
    /// Whether an integer has at most so many digits. One near the limit fits if dropping that many leaves nothing.
    /// </summary>
    public static bool Fit(BigInteger integer, int mostDigits)
    {
        var leastDigits = CountAtLeast(integer);
        var isNear = leastDigits == mostDigits;
        return isNear ? Leading(BigInteger.Abs(integer), mostDigits) == "0" : leastDigits < mostDigits;
    }

    public static string All(BigInteger magnitude)
    {
        if (magnitude <= ulong.MaxValue)
        {
            return ((ulong)magnitude).ToString(CultureInfo.InvariantCulture);
        }

        var count = (CountAtLeast(magnitude) / WordDigits) + 2;
        var words = Enumerable.Reverse(new Radix(WordBase, CancellationToken.None).Split(magnitude, count));
        var padded = words.Select(word => word.ToString(CultureInfo.InvariantCulture).PadLeft(WordDigits, '0'));
        return string.Concat(padded).TrimStart('0');
    }

    /// <summary>The digits that are left when the last few are dropped.</summary>
    public static string Leading(BigInteger magnitude, int dropped)
    {
        // Bounds on 10^dropped nearly always agree on the quotient. They fail next to a run of nines or zeros.
        var (low, high, shift) = BoundPowerOfTen(dropped);
        var top = magnitude >> shift;
        var quotient = top / high;
        return All(quotient == top / low ? quotient : (magnitude >> dropped) / BigInteger.Pow(5, dropped));
    }

    public static string Trailing(BigInteger magnitude, int count) =>
        All(magnitude % BigInteger.Pow(10, count)).PadLeft(count, '0');

    /// <summary>low·2^shift ≤ 10^exponent ≤ high·2^shift, by squaring with the low bits rounded away.</summary>
    private static (BigInteger Low, BigInteger High, int Shift) BoundPowerOfTen(int exponent)
    {
        var (low, high, shift) = (BigInteger.One, BigInteger.One, 0);
        for (var bit = 30; bit >= 0; bit--)
        {
            var factor = ((exponent >> bit) & 1) == 1 ? 10 : 1;
            (low, high) = (low * low * factor, high * high * factor);
            var excess = Math.Max(0, BitMath.Length(high) - BoundBits);
            (low, high, shift) = (low >> excess, ((high - 1) >> excess) + 1, (2 * shift) + excess);
        }

        return (low, high, shift);
    }
}

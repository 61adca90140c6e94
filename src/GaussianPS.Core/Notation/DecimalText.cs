using System.Globalization;

namespace GaussianPS;

/// <summary>
/// Turns decimal digits into an integer by halves, with checks for a stop. Before .NET 9, the framework's own
/// conversion takes quadratic time, and it can never be stopped.
/// </summary>
internal static class DecimalText
{
    // Eighteen digits fit a long.
    private const int WordDigits = 18;
    private const long WordBase = 1_000_000_000_000_000_000;

    /// <summary>The value of ASCII digits, which is 0 for none.</summary>
    public static BigInteger Parse(string digits, CancellationToken cancellation)
    {
        // powers[k] is 10^(WordDigits·2^k), and joins two pieces of that many digits.
        List<BigInteger> powers = [];
        for (long length = WordDigits; length < digits.Length; length *= 2)
        {
            cancellation.ThrowIfCancellationRequested();
            powers.Add(powers.Count == 0 ? WordBase : BigInteger.Pow(powers[powers.Count - 1], 2));
        }

        return digits.Length == 0 ? 0 : Piece(0, digits.Length, powers.Count - 1);

        BigInteger Piece(int start, int end, int level)
        {
            if (level < 0)
            {
                return long.Parse(digits.Substring(start, end - start), NumberStyles.None, CultureInfo.InvariantCulture);
            }

            cancellation.ThrowIfCancellationRequested();
            var middle = end - (WordDigits << level);
            return middle <= start
                ? Piece(start, end, level - 1)
                : (Piece(start, middle, level - 1) * powers[level]) + Piece(middle, end, level - 1);
        }
    }
}

using static GaussianPS.DecimalDigits;

namespace GaussianPS;

/// <summary>
/// Turns decimal digits into an integer by halves, with checks for a stop. Before .NET 9, the framework's own
/// conversion takes quadratic time, and it can never be stopped.
/// </summary>
internal static class DecimalText
{
    /// <summary>The value of ASCII digits, which is 0 for none.</summary>
    public static BigInteger Parse(string digits, CancellationToken cancellation)
    {
        var words = new long[(digits.Length + WordDigits - 1) / WordDigits];
        for (var k = 0; k < digits.Length; k++)
        {
            var word = (digits.Length - 1 - k) / WordDigits;
            words[word] = (10 * words[word]) + (digits[k] - '0');
        }

        return new Radix(WordBase, cancellation).Join(words);
    }
}

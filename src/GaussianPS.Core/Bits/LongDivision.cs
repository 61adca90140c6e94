namespace GaussianPS;

/// <summary>
/// Divides long numbers by halves, after Burnikel and Ziegler, with checks for a stop. Before .NET 9, the framework's
/// own division takes quadratic time.
/// </summary>
internal static class LongDivision
{
    // A divisor or a quotient up to this long is left to the framework.
    private const int DirectBits = 4096;

    // With this many bits of the divisor beyond the quotient's length, the quotient is at most 1 too great.
    private const int GuardBits = 32;

    /// <summary>The quotient and the remainder, for a dividend from 0 up and a positive divisor.</summary>
    public static (BigInteger Quotient, BigInteger Remainder) Of(
        BigInteger dividend, BigInteger divisor, CancellationToken cancellation = default)
    {
        var divisorBits = BitMath.Length(divisor);
        var quotientBits = BitMath.Length(dividend) - divisorBits;
        if (Math.Min(divisorBits, quotientBits) <= DirectBits)
        {
            return (BigInteger.DivRem(dividend, divisor, out var remainder), remainder);
        }

        cancellation.ThrowIfCancellationRequested();
        var dropped = divisorBits - quotientBits - GuardBits;
        if (dropped > 0)
        {
            var estimate = Of(dividend >> dropped, divisor >> dropped, cancellation).Quotient;
            var rest = dividend - (estimate * divisor);
            return rest.Sign < 0 ? (estimate - 1, rest + divisor) : (estimate, rest);
        }

        var half = quotientBits / 2;
        var high = Of(dividend >> half, divisor, cancellation);
        var low = Of((high.Remainder << half) | (dividend & ((BigInteger.One << half) - 1)), divisor, cancellation);
        return ((high.Quotient << half) + low.Quotient, low.Remainder);
    }
}

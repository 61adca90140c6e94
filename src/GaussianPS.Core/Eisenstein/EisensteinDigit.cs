namespace GaussianPS;

/// <summary>A digit in base 1−ω. The units stand in the order of the powers of −ω², which is 1+ω.</summary>
internal enum EisensteinDigit : byte
{
    Zero,
    One,
    MinusW2,
    W,
    MinusOne,
    W2,
    MinusW,
}

/// <summary>
/// Two digits u and v stand for u + v(1−ω). Since (1−ω)² = −3ω, the pair at the powers 2k and 2k+1 is worth that times
/// (−ω)^k·3^k. So with its digits turned by (−ω)^k, it is one place in base 3.
/// </summary>
internal static class DigitPairs
{
    public const int DigitCount = 7;

    private static readonly (int A, int B)[] Values = [(0, 0), (1, 0), (1, 1), (0, 1), (-1, 0), (-1, -1), (0, -1)];

    public static IEnumerable<EisensteinDigit> Digits =>
        Enumerable.Range(0, DigitCount).Select(code => (EisensteinDigit)code);

    public static (int A, int B) Value(this EisensteinDigit digit) => Values[(int)digit];

    /// <summary>The digit times (−ω)^k, which is k steps back among the units.</summary>
    public static EisensteinDigit Turned(this EisensteinDigit digit, int k) =>
        digit == EisensteinDigit.Zero ? digit : (EisensteinDigit)(1 + (((int)digit + 5 - (k % 6)) % 6));

    /// <summary>low + high·(1−ω), where (a + bω)(1−ω) = (a + b) + (2b − a)ω.</summary>
    public static (int A, int B) Value(EisensteinDigit low, EisensteinDigit high)
    {
        var (u, v) = (low.Value(), high.Value());
        return (u.A + v.A + v.B, u.B + (2 * v.B) - v.A);
    }
}

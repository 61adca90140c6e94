using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The paper's formula with one logarithm, as derived in docs/mathematics.md. Let u be the largest power of 2 in
/// both parts, X = max(|a|,|b|) + u and Y = floor((|a|+|b|)/2) + u. If X >> s is X's leading two bits, then
/// phi = 2s + (X >> s) - 2, plus 1 if Y >> s is the same.
/// </summary>
internal static class PhiFormula
{
    /// <summary>What the word kernels give for 0, where phi is undefined.</summary>
    public const int AtZero = -1;

    /// <summary>The greatest phi of two machine words.</summary>
    public const int WordMaximum = 127;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfWords(long real, long imaginary)
    {
        var either = real | imaginary;
        var u = either & -either;
        if (u <= 0)
        {
            // u = 2^63 alone would overflow X. Such a value is a unit times (1+i)^126 or (1+i)^127.
            return u == 0 ? AtZero : real == imaginary ? WordMaximum : WordMaximum - 1;
        }

        var a = Magnitude(real);
        var b = Magnitude(imaginary);
        var x = Max(a, b) + (ulong)u;
        var y = ((a + b) >> 1) + (ulong)u;
        var s = BitMath.Log2(x) - 1;
        return FromLeadingBits(s, (int)(x >> s), (int)(y >> s));
    }

    public static int OfAnySize(GaussianInteger z)
    {
        var u = BigInteger.One << BitMath.TrailingZeros(z);
        var a = BigInteger.Abs(z.Real);
        var b = BigInteger.Abs(z.Imaginary);
        var x = BigInteger.Max(a, b) + u;
        var y = ((a + b) >> 1) + u;
        var s = BitMath.Length(x) - 2;
        return FromLeadingBits(s, (int)(x >> s), (int)(y >> s));
    }

    private static int FromLeadingBits(int s, int x, int y) => (2 * s) + x - 2 + (x == y ? 1 : 0);

    // Signs and sizes are unpredictable in real data, so these two avoid branches.
    private static ulong Magnitude(long x) => (ulong)((x ^ (x >> 63)) - (x >> 63));

    private static ulong Max(ulong a, ulong b) => a ^ ((a ^ b) & (ulong)-(long)(a < b ? 1 : 0));
}

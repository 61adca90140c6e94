using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>Bit counts and shifts, with the portable forms that netstandard2.0 needs.</summary>
internal static class BitMath
{
    /// <summary>floor(log2 x) for x > 0.</summary>
    public static int Log2(ulong x)
    {
#if NET
        return BitOperations.Log2(x);
#else
        var log = 0;
        for (var step = 32; step > 0; step >>= 1)
        {
            // The sign of the difference selects the step without a branch.
            var shift = step & (int)((0 - (long)(x >> step)) >> 63);
            x >>= shift;
            log += shift;
        }

        return log;
#endif
    }

    /// <summary>The number of bits in |x|, which is 0 for 0.</summary>
    public static int Length(BigInteger x)
    {
#if NET
        return checked((int)BigInteger.Abs(x).GetBitLength());
#else
        var bytes = BigInteger.Abs(x).ToByteArray();
        var top = bytes[bytes.Length - 1];
        return checked(8 * (bytes.Length - 1)) + (top == 0 ? 0 : Log2(top) + 1);
#endif
    }

    /// <summary>
    /// floor(x / 2^bits), for either sign. In .NET Framework and Mono, the operator gives 0 for a negative x where
    /// whole words are dropped and rounding carries out of those that remain (dotnet/runtime issues 27358 and 43396).
    /// ~x is not negative, and complementing commutes with the shift.
    /// </summary>
    public static BigInteger ShiftRight(BigInteger x, int bits) => x.Sign < 0 ? ~(~x >> bits) : x >> bits;

    /// <summary>The largest j for which 2^j divides both parts of z, which is not 0.</summary>
    public static int TrailingZeros(GaussianInteger z) => Math.Min(TrailingZeros(z.Real), TrailingZeros(z.Imaginary));

    /// <summary>Gives both parts as machine words if they fit.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool TryGetWords(GaussianInteger z, out long real, out long imaginary)
    {
        var fits = FitsWord(z.Real) && FitsWord(z.Imaginary);
        (real, imaginary) = fits ? ((long)z.Real, (long)z.Imaginary) : (0, 0);
        return fits;
    }

    [MethodImpl(Jit.Inline)]
    public static bool FitsWord(BigInteger x) => x >= long.MinValue && x <= long.MaxValue;

    private static int TrailingZeros(BigInteger x)
    {
        if (x.IsZero)
        {
            return int.MaxValue;
        }
#if NET
        return (int)BigInteger.TrailingZeroCount(x);
#else
        return Length(x & -x) - 1;
#endif
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GaussianPS;

/// <summary>
/// <see cref="PhiFormula"/> on four values at a time. AVX2 has no 64-bit abs, max or bit count, so it builds them.
/// </summary>
internal static class Avx2Kernel
{
    /// <summary>Fills whole vectors, and returns how many values that was.</summary>
    [MethodImpl(Jit.Hot)]
    public static int Run(ReadOnlySpan<long> real, ReadOnlySpan<long> imaginary, Span<int> phi)
    {
        var reals = MemoryMarshal.Cast<long, Vector256<long>>(real);
        var imaginaries = MemoryMarshal.Cast<long, Vector256<long>>(imaginary);
        var results = MemoryMarshal.Cast<int, Vector128<int>>(phi);
        for (var k = 0; k < results.Length; k++)
        {
            var a = Magnitude(reals[k]);
            var b = Magnitude(imaginaries[k]);
            var either = a | b;
            var u = either & (Vector256<ulong>.Zero - either);

            // u = 2^63 would overflow X, so halve those lanes: phi(2z) = phi(z) + 2.
            var halved = u >>> 63;
            a = Avx2.ShiftRightLogicalVariable(a, halved);
            b = Avx2.ShiftRightLogicalVariable(b, halved);
            u = Avx2.ShiftRightLogicalVariable(u, halved);

            var x = Vector256.Max(a, b) + u;
            var y = ((a + b) >>> 1) + u;
            var s = BitLength(x) - Vector256.Create(2UL);
            var top = Avx2.ShiftRightLogicalVariable(x, s);
            var same = Vector256.Equals(top, Avx2.ShiftRightLogicalVariable(y, s));

            // A true lane is -1, so subtracting it adds 1. A lane of 0 has s = -2 and comes out below -1.
            var result = (((s + halved) << 1) + top - same - Vector256.Create(2UL)).AsInt32();
            var lowHalves = Avx2.PermuteVar8x32(result, Vector256.Create(0, 2, 4, 6, 0, 0, 0, 0)).GetLower();
            results[k] = Vector128.Max(lowHalves, Vector128.Create(PhiFormula.AtZero));
        }

        return results.Length * Vector256<long>.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Magnitude(Vector256<long> x)
    {
        var sign = Vector256.LessThan(x, Vector256<long>.Zero);
        return ((x ^ sign) - sign).AsUInt64();
    }

    /// <summary>Sets every bit below the leading one, then counts the bits a nibble at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> BitLength(Vector256<ulong> x)
    {
        x |= x >>> 1;
        x |= x >>> 2;
        x |= x >>> 4;
        x |= x >>> 8;
        x |= x >>> 16;
        x |= x >>> 32;
        var bitsInNibble = Vector256.Create(
            (byte)0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4, 0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4);
        var nibble = Vector256.Create((byte)0x0F);
        var bitsInByte = Avx2.Shuffle(bitsInNibble, x.AsByte() & nibble)
            + Avx2.Shuffle(bitsInNibble, (x >>> 4).AsByte() & nibble);
        return Avx2.SumAbsoluteDifferences(bitsInByte, Vector256<byte>.Zero).AsUInt64();
    }
}

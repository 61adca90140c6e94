using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace GaussianPS;

/// <summary><see cref="PhiFormula"/> on eight values at a time.</summary>
internal static class Avx512Kernel
{
    /// <summary>Fills whole vectors, and returns how many values that was.</summary>
    [MethodImpl(Jit.Hot)]
    public static int Run(ReadOnlySpan<long> real, ReadOnlySpan<long> imaginary, Span<int> phi)
    {
        var reals = MemoryMarshal.Cast<long, Vector512<long>>(real);
        var imaginaries = MemoryMarshal.Cast<long, Vector512<long>>(imaginary);
        var results = MemoryMarshal.Cast<int, Vector256<int>>(phi);
        for (var k = 0; k < results.Length; k++)
        {
            var a = Avx512F.Abs(reals[k]);
            var b = Avx512F.Abs(imaginaries[k]);
            var either = a | b;
            var u = either & (Vector512<ulong>.Zero - either);

            // u = 2^63 would overflow X, so halve those lanes: phi(2z) = phi(z) + 2.
            var halved = u >>> 63;
            a = Avx512F.ShiftRightLogicalVariable(a, halved);
            b = Avx512F.ShiftRightLogicalVariable(b, halved);
            u = Avx512F.ShiftRightLogicalVariable(u, halved);

            var x = Avx512F.Max(a, b) + u;
            var y = ((a + b) >>> 1) + u;
            var s = Vector512.Create(62UL) - Avx512CD.LeadingZeroCount(x);
            var top = Avx512F.ShiftRightLogicalVariable(x, s);
            var same = Vector512.Equals(top, Avx512F.ShiftRightLogicalVariable(y, s));

            // A true lane is -1, so subtracting it adds 1. A lane of 0 has s = -2 and comes out below -1.
            var result = (((s + halved) << 1) + top - same - Vector512.Create(2UL)).AsInt64();
            var clamped = Avx512F.Max(result, Vector512.Create((long)PhiFormula.AtZero));
            results[k] = Avx512F.ConvertToVector256Int32(clamped);
        }

        return results.Length * Vector512<long>.Count;
    }
}

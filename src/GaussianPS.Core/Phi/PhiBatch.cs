#if NET
using System.Runtime.Intrinsics.X86;
#endif

namespace GaussianPS;

internal enum PhiKernel
{
    Scalar,
    Avx2,
    Avx512,
}

/// <summary>
/// phi of many machine words: a vector kernel takes what it can, and the scalar formula takes the tail.
/// </summary>
internal static class PhiBatch
{
#if NET
    public static PhiKernel Fastest =>
        Avx512CD.IsSupported ? PhiKernel.Avx512 : Avx2.IsSupported ? PhiKernel.Avx2 : PhiKernel.Scalar;

    public static void Run(ReadOnlySpan<long> real, ReadOnlySpan<long> imaginary, Span<int> phi, PhiKernel kernel)
    {
        var done = kernel switch
        {
            PhiKernel.Avx512 => Avx512Kernel.Run(real, imaginary, phi),
            PhiKernel.Avx2 => Avx2Kernel.Run(real, imaginary, phi),
            _ => 0,
        };
#else
    public static PhiKernel Fastest => PhiKernel.Scalar;

    public static void Run(long[] real, long[] imaginary, int[] phi, PhiKernel _)
    {
        const int done = 0;
#endif
        for (var k = done; k < phi.Length; k++)
        {
            phi[k] = PhiFormula.OfWords(real[k], imaginary[k]);
        }
    }
}

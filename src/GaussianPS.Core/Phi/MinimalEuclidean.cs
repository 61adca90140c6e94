using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>The minimal Euclidean functions on the Gaussian integers (Graves) and on the integers (Motzkin).</summary>
public static class MinimalEuclidean
{
    /// <summary>
    /// The least degree of a base-(1+i) expansion of the value with digits 0, ±1, ±i. Takes linear time.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0.</exception>
    public static int Phi(GaussianInteger value) => PhiOrNull(value) ?? throw UndefinedAtZero(nameof(value));

    /// <summary>phi(real + imaginary·i), exact for every <see cref="long"/>, without allocating.</summary>
    /// <exception cref="ArgumentOutOfRangeException">Both parts are 0.</exception>
    public static int Phi(long real, long imaginary) =>
        (real | imaginary) != 0 ? PhiFormula.OfWords(real, imaginary) : throw UndefinedAtZero(nameof(real));

    /// <summary>
    /// Writes phi of each real[k] + imaginary[k]·i to phi[k], and -1 for 0. Uses AVX-512 or AVX2 where it can.
    /// </summary>
    /// <exception cref="ArgumentException">The three lengths differ.</exception>
    public static void Phi(long[] real, long[] imaginary, int[] phi)
    {
        RequireOneLength(
            (real ?? throw new ArgumentNullException(nameof(real))).Length,
            (imaginary ?? throw new ArgumentNullException(nameof(imaginary))).Length,
            (phi ?? throw new ArgumentNullException(nameof(phi))).Length);
        PhiBatch.Run(real, imaginary, phi, PhiBatch.Fastest);
    }

#if NET
    /// <inheritdoc cref="Phi(long[], long[], int[])"/>
    public static void Phi(ReadOnlySpan<long> real, ReadOnlySpan<long> imaginary, Span<int> phi)
    {
        RequireOneLength(real.Length, imaginary.Length, phi.Length);
        PhiBatch.Run(real, imaginary, phi, PhiBatch.Fastest);
    }
#endif

    /// <summary>Motzkin's minimal Euclidean function on the integers, floor(log2 |value|).</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0.</exception>
    public static int IntegerPhi(BigInteger value) =>
        value.IsZero ? throw UndefinedAtZero(nameof(value)) : BitMath.Length(value) - 1;

    /// <summary>The paper's w_n, which bounds the octagons: 3, 4, 6, 8, 12, 16, ...</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is negative.</exception>
    public static BigInteger W(int n) => n >= 0
        ? new BigInteger(3 + (n & 1)) << (n >> 1)
        : throw new ArgumentOutOfRangeException(nameof(n), n, "w_n is defined for n >= 0.");

    [MethodImpl(Jit.Hot)]
    internal static int? PhiOrNull(GaussianInteger value) =>
        value.IsZero ? null
        : BitMath.TryGetWords(value, out var real, out var imaginary) ? PhiFormula.OfWords(real, imaginary)
        : PhiFormula.OfAnySize(value);

    internal static ArgumentOutOfRangeException UndefinedAtZero(string parameter) =>
        new(parameter, "phi is undefined at 0.");

    private static void RequireOneLength(int real, int imaginary, int phi)
    {
        if (real != imaginary || real != phi)
        {
            throw new ArgumentException(
                $"real, imaginary and phi must have one length, but have {real}, {imaginary} and {phi}.");
        }
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// Euclid's algorithm for parts that fit a long. Each quotient is estimated in floating point, and applied exactly.
/// No remainder or matrix entry is much longer than the operands, so 128 bits hold them all.
/// </summary>
internal static class WordGcd
{
    /// <summary>Every step, or null if a part is too long.</summary>
    [MethodImpl(Jit.Hot)]
    public static Reduction? TryFinish(GaussianInteger first, GaussianInteger second)
    {
        if (!BitMath.TryGetWords(first, out var ax, out var ay) || !BitMath.TryGetWords(second, out var bx, out var by))
        {
            return null;
        }

        var (a, b) = (new Wide(ax, ay), new Wide(bx, by));
        var (p, q, r, s) = (new Wide(1, 0), default(Wide), default(Wide), new Wide(1, 0));
        var determinant = 1;
        while ((b.X | b.Y) != 0)
        {
            var (x, y) = Quotient(a, b);
            (a, b) = (b, a.Minus(x, y, b));
            (p, r) = (r, p.Minus(x, y, r));
            (q, s) = (s, q.Minus(x, y, s));
            determinant = -determinant;
        }

        return new Reduction(new StepMatrix(p.Value, q.Value, r.Value, s.Value, determinant), a.Value, default);
    }

    /// <summary>
    /// A quotient past 2^53 is rough, and one past 2^62 is cut short. The next steps make up the difference.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static (long X, long Y) Quotient(Wide a, Wide b)
    {
        const double Greatest = 1L << 62;
        var (ax, ay, bx, by) = (Approximate(a.X), Approximate(a.Y), Approximate(b.X), Approximate(b.Y));
        var norm = (bx * bx) + (by * by);
        var x = Math.Clamp(((ax * bx) + (ay * by)) / norm, -Greatest, Greatest);
        var y = Math.Clamp(((ay * bx) - (ax * by)) / norm, -Greatest, Greatest);
        return ((long)Math.Round(x), (long)Math.Round(y));
    }

    [MethodImpl(Jit.Inline)]
    private static double Approximate(Int128 x) => x == (long)x ? (long)x : (double)x;

    private readonly record struct Wide(Int128 X, Int128 Y)
    {
        public GaussianInteger Value => new((BigInteger)X, (BigInteger)Y);

        /// <summary>this − (x + yi)·b.</summary>
        [MethodImpl(Jit.Hot)]
        public Wide Minus(long x, long y, Wide b) => new(X - (x * b.X) + (y * b.Y), Y - (x * b.Y) - (y * b.X));
    }
}

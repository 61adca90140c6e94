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
    public static Reduction? TryFinish(int trace, Parts first, Parts second)
    {
        if (!first.FitsWords || !second.FitsWords)
        {
            return null;
        }

        var (a, b) = (new Wide((long)first.A, (long)first.B), new Wide((long)second.A, (long)second.B));
        var (p, q, r, s) = (new Wide(1, 0), default(Wide), default(Wide), new Wide(1, 0));
        var determinant = 1;
        while ((b.X | b.Y) != 0)
        {
            var (x, y) = Quotient(trace, a, b);
            (a, b) = (b, a.Minus(trace, x, y, b));
            (p, r) = (r, p.Minus(trace, x, y, r));
            (q, s) = (s, q.Minus(trace, x, y, s));
            determinant = -determinant;
        }

        return new Reduction(new StepMatrix(p.Value, q.Value, r.Value, s.Value, determinant), a.Value, default);
    }

    /// <summary>
    /// A quotient past 2^53 is rough, and one past 2^61 is cut short. The next steps make up the difference.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private static (long X, long Y) Quotient(int trace, Wide a, Wide b)
    {
        const double Greatest = 1L << 61;
        var (ax, ay, bx, by) = (Approximate(a.X), Approximate(a.Y), Approximate(b.X), Approximate(b.Y));
        var conjugateX = bx + (trace * by);
        var norm = (bx * conjugateX) + (by * by);
        var x = Math.Clamp(((ax * conjugateX) + (ay * by)) / norm, -Greatest, Greatest);
        var y = Math.Clamp(((ay * bx) - (ax * by)) / norm, -Greatest, Greatest);

        // The nearest row of the lattice is taken first, and then the nearest point in that row.
        var row = Math.Round(y);
        return ((long)Math.Round(x + (0.5 * trace * (y - row))), (long)row);
    }

    [MethodImpl(Jit.Inline)]
    private static double Approximate(Int128 x) => x == (long)x ? (long)x : (double)x;

    private readonly record struct Wide(Int128 X, Int128 Y)
    {
        public Parts Value => new((BigInteger)X, (BigInteger)Y);

        /// <summary>this − (x + y·u)·b.</summary>
        [MethodImpl(Jit.Hot)]
        public Wide Minus(int trace, long x, long y, Wide b) =>
            new(X - (x * b.X) + (y * b.Y), Y - ((x + (trace * y)) * b.Y) - (y * b.X));
    }
}

namespace GaussianPS;

/// <summary>Lehmer's idea: a run of quotients found from the leading bits of a pair, in machine words.</summary>
internal static class LeadingQuotients
{
    /// <summary>About how many bits a run takes off the pair.</summary>
    public const int BitsTaken = LeadingBits - LeastDivisorBits;

    // Two bits short of a long, so that a − q·b cannot overflow.
    private const int LeadingBits = 61;

    // The entries grow as b shrinks. Past half the leading bits, the dropped bits would outweigh what is left.
    private const int LeastDivisorBits = 33;

    // A quotient comes from parts of this many bits, whose products fit in a long with room to round.
    private const int EstimateBits = 30;

    // With fewer bits of the divisor in the estimate, the quotient is too rough to lower the norm.
    private const int LeastEstimateBits = 18;

    /// <summary>The steps that the leading bits decide, or null where they decide none.</summary>
    public static Reduction? Find(Ring ring, Parts first, Parts second)
    {
        var shift = Math.Max(0, Math.Max(first.Length, second.Length) - LeadingBits);
        var (a, b) = (Word.Leading(first, shift), Word.Leading(second, shift));
        var (p, q, r, s) = (new Word(1, 0), default(Word), default(Word), new Word(1, 0));
        var (steps, trace) = (0, ring.Trace);
        for (; b.Length >= LeastDivisorBits && EstimateQuotient(trace, a, b) is { } quotient; steps++)
        {
            (a, b) = (b, a.Minus(trace, quotient, b));
            (p, r) = (r, p.Minus(trace, quotient, r));
            (q, s) = (s, q.Minus(trace, quotient, s));
        }

        if (steps == 0)
        {
            return null;
        }

        var matrix = new StepMatrix(p.Value, q.Value, r.Value, s.Value, steps % 2 == 0 ? 1 : -1);
        var reduced = matrix.Apply(ring, first, second);
        return new Reduction(matrix, reduced.First, reduced.Second);
    }

    private static Word? EstimateQuotient(int trace, Word a, Word b)
    {
        var shift = Math.Max(a.Length, b.Length) - EstimateBits;
        if (b.Length - shift < LeastEstimateBits)
        {
            return null;
        }

        var (ax, ay, bx, by) = (a.X >> shift, a.Y >> shift, b.X >> shift, b.Y >> shift);
        var conjugateX = bx + (trace * by);
        var norm = (bx * conjugateX) + (by * by);
        var (x, y) = ((ax * conjugateX) + (ay * by), (ay * bx) - (ax * by));

        // The nearest row of the lattice is taken first, and then the nearest point in that row.
        var row = Nearest(y, norm);
        return new Word(Nearest(x + (trace * (y - (row * norm)) / 2), norm), row);
    }

    private static long Nearest(long numerator, long denominator) =>
        (numerator + (Math.Sign(numerator) * (denominator / 2))) / denominator;

    /// <summary>A value in two machine words.</summary>
    private readonly record struct Word(long X, long Y)
    {
        public int Length => BitMath.Log2((ulong)(Math.Abs(X) | Math.Abs(Y) | 1)) + 1;

        public Parts Value => new(X, Y);

        public static Word Leading(Parts z, int shift) =>
            new((long)BitMath.ShiftRight(z.A, shift), (long)BitMath.ShiftRight(z.B, shift));

        /// <summary>this − q·b.</summary>
        public Word Minus(int trace, Word q, Word b) =>
            new(X - (q.X * b.X) + (q.Y * b.Y), Y - ((q.X + (trace * q.Y)) * b.Y) - (q.Y * b.X));
    }
}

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
    public static Reduction? Find(GaussianInteger first, GaussianInteger second)
    {
        var shift = Math.Max(0, Math.Max(BitMath.Length(first), BitMath.Length(second)) - LeadingBits);
        var (a, b) = (Word.Leading(first, shift), Word.Leading(second, shift));
        var (p, q, r, s) = (new Word(1, 0), default(Word), default(Word), new Word(1, 0));
        var steps = 0;
        for (; b.Length >= LeastDivisorBits && EstimateQuotient(a, b) is { } quotient; steps++)
        {
            (a, b) = (b, a.Minus(quotient, b));
            (p, r) = (r, p.Minus(quotient, r));
            (q, s) = (s, q.Minus(quotient, s));
        }

        if (steps == 0)
        {
            return null;
        }

        var matrix = new StepMatrix(p.Value, q.Value, r.Value, s.Value, steps % 2 == 0 ? 1 : -1);
        var reduced = matrix.Apply(first, second);
        return new Reduction(matrix, reduced.First, reduced.Second);
    }

    private static Word? EstimateQuotient(Word a, Word b)
    {
        var shift = Math.Max(a.Length, b.Length) - EstimateBits;
        if (b.Length - shift < LeastEstimateBits)
        {
            return null;
        }

        var (ax, ay, bx, by) = (a.X >> shift, a.Y >> shift, b.X >> shift, b.Y >> shift);
        var norm = (bx * bx) + (by * by);
        return new Word(Nearest((ax * bx) + (ay * by), norm), Nearest((ay * bx) - (ax * by), norm));
    }

    private static long Nearest(long numerator, long denominator) =>
        (numerator + (Math.Sign(numerator) * (denominator / 2))) / denominator;

    /// <summary>A Gaussian integer in two machine words.</summary>
    private readonly record struct Word(long X, long Y)
    {
        public int Length => BitMath.Log2((ulong)(Math.Abs(X) | Math.Abs(Y) | 1)) + 1;

        public GaussianInteger Value => new(X, Y);

        public static Word Leading(GaussianInteger z, int shift) =>
            new((long)(z.Real >> shift), (long)(z.Imaginary >> shift));

        /// <summary>this − q·b.</summary>
        public Word Minus(Word q, Word b) => new(X - (q.X * b.X) + (q.Y * b.Y), Y - (q.X * b.Y) - (q.Y * b.X));
    }
}

namespace GaussianPS;

/// <summary>
/// Euclid's algorithm by halves. The quotients that take d bits off a pair depend only on its leading 2d bits, so they
/// are found from those, half at a time. Any quotients keep the gcd: they need not be exact, only make progress.
/// </summary>
internal sealed class HalfGcd(Ring ring, CancellationToken cancellation)
{
    // Up to this many bits are taken off a word at a time.
    private const int LehmerBits = 400;

    // Bits kept beyond 2d, so that the dropped ones stay well below what is left.
    private const int GuardBits = 32;

    /// <summary>Every step, until the second of the pair is 0 and the first is a gcd.</summary>
    public Reduction Finish(Parts first, Parts second)
    {
        cancellation.ThrowIfCancellationRequested();
        var start = Reduction.Start(first, second);
        if (second.IsZero)
        {
            return start;
        }
#if NET
        if (WordGcd.TryFinish(ring.Trace, first, second) is { } finished)
        {
            return finished;
        }
#endif

        var half = Advance(start, start.Length / 2);
        return half.Then(ring, Finish(half.First, half.Second));
    }

    /// <summary>At least one step, and about as many as take some bits off the pair.</summary>
    private Reduction Advance(Reduction pair, int bits)
    {
        var (first, second) = (pair.First, pair.Second);
        var steps = bits > LeadingQuotients.BitsTaken
            ? TakeOff(first, second, bits)
            : LeadingQuotients.Find(ring, first, second);
        if (steps is { } found && found.Second.Length < second.Length)
        {
            return found;
        }

        var division = Division.Nearest(ring, first, second, cancellation);
        return new Reduction(StepMatrix.Of(division.Quotient), second, division.Remainder);
    }

    private Reduction TakeOff(Parts first, Parts second, int bits)
    {
        var pair = Reduction.Start(first, second);
        var target = pair.Length - bits;
        var dropped = target - bits - GuardBits;
        if (dropped > GuardBits)
        {
            return FromLeadingBits(first, second, bits, dropped);
        }

        while (pair.Second.Length > target)
        {
            cancellation.ThrowIfCancellationRequested();
            var stride = bits > LehmerBits ? Math.Min((bits + 1) / 2, pair.Length - target) : 0;
            pair = pair.Then(ring, Advance(pair, stride));
        }

        return pair;
    }

    /// <summary>The leading bits are reduced along the way, so the matrix need only be applied to the others.</summary>
    private Reduction FromLeadingBits(Parts first, Parts second, int bits, int dropped)
    {
        var mask = (BigInteger.One << dropped) - 1;
        Parts High(Parts z) => new(BitMath.ShiftRight(z.A, dropped), BitMath.ShiftRight(z.B, dropped));
        Parts Low(Parts z) => new(z.A & mask, z.B & mask);
        Parts Raised(Parts z) => new(z.A << dropped, z.B << dropped);

        var high = TakeOff(High(first), High(second), bits);
        var low = high.Matrix.Apply(ring, Low(first), Low(second));
        return new Reduction(high.Matrix, Raised(high.First) + low.First, Raised(high.Second) + low.Second);
    }
}

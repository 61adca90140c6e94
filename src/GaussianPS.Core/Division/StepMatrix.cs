namespace GaussianPS;

/// <summary>Several steps (a, b) → (b, a − q·b) as one matrix, which takes (a, b) to (Pa + Qb, Ra + Sb).</summary>
/// <param name="P">Top left.</param>
/// <param name="Q">Top right.</param>
/// <param name="R">Bottom left.</param>
/// <param name="S">Bottom right.</param>
/// <param name="Determinant">1 or −1, since each step changes its sign.</param>
internal sealed record StepMatrix(Parts P, Parts Q, Parts R, Parts S, int Determinant)
{
    public static StepMatrix Identity { get; } = new(Parts.One, default, default, Parts.One, 1);

    public static StepMatrix Of(Parts quotient) => new(default, Parts.One, Parts.One, -quotient, -1);

    public (Parts First, Parts Second) Apply(Ring ring, Parts a, Parts b) =>
        (Product(ring, P, a) + Product(ring, Q, b), Product(ring, R, a) + Product(ring, S, b));

    public StepMatrix Times(Ring ring, StepMatrix earlier)
    {
        if (ReferenceEquals(earlier, Identity))
        {
            return this;
        }

        var (p, r) = Apply(ring, earlier.P, earlier.R);
        var (q, s) = Apply(ring, earlier.Q, earlier.S);
        return new StepMatrix(p, q, r, s, Determinant * earlier.Determinant);
    }

    /// <summary>Gauss's trick, with three products of integers in place of four.</summary>
    private static Parts Product(Ring ring, Parts x, Parts y)
    {
        var (first, second) = (x.A * y.A, x.B * y.B);
        var crossed = first - ((x.A - x.B) * (y.A - y.B));

        // crossed is x.A·y.B + x.B·y.A − second, and the product needs Trace·second in place of that last term.
        return new Parts(first - second, ring.Trace == 0 ? crossed + second : crossed);
    }
}

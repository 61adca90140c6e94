namespace GaussianPS;

/// <summary>Several steps (a, b) → (b, a − q·b) as one matrix, which takes (a, b) to (Pa + Qb, Ra + Sb).</summary>
/// <param name="P">Top left.</param>
/// <param name="Q">Top right.</param>
/// <param name="R">Bottom left.</param>
/// <param name="S">Bottom right.</param>
/// <param name="Determinant">1 or −1, since each step changes its sign.</param>
internal sealed record StepMatrix(
    GaussianInteger P, GaussianInteger Q, GaussianInteger R, GaussianInteger S, int Determinant)
{
    public static StepMatrix Identity { get; } = new(1, 0, 0, 1, 1);

    public static StepMatrix Of(GaussianInteger quotient) => new(0, 1, 1, -quotient, -1);

    public (GaussianInteger First, GaussianInteger Second) Apply(GaussianInteger a, GaussianInteger b) =>
        (Product(P, a) + Product(Q, b), Product(R, a) + Product(S, b));

    public StepMatrix Times(StepMatrix earlier)
    {
        if (ReferenceEquals(earlier, Identity))
        {
            return this;
        }

        var (p, r) = Apply(earlier.P, earlier.R);
        var (q, s) = Apply(earlier.Q, earlier.S);
        return new StepMatrix(p, q, r, s, Determinant * earlier.Determinant);
    }

    /// <summary>Gauss's product, with three real products in place of four.</summary>
    private static GaussianInteger Product(GaussianInteger x, GaussianInteger y)
    {
        var shared = x.Real * (y.Real + y.Imaginary);
        var real = shared - ((x.Real + x.Imaginary) * y.Imaginary);
        var imaginary = shared + ((x.Imaginary - x.Real) * y.Real);
        return new GaussianInteger(real, imaginary);
    }
}

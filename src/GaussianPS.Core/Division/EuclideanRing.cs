namespace GaussianPS;

/// <summary>Division and gcd in either ring. All that differs follows from the trace, the units and phi.</summary>
/// <param name="ring">The arithmetic.</param>
/// <param name="units">The units, in the order that settles ties between remainders.</param>
/// <param name="phi">phi, or null at 0.</param>
internal sealed class EuclideanRing(Ring ring, Parts[] units, Func<Parts, CancellationToken, int?> phi)
{
    public static EuclideanRing Gaussian { get; } = new(
        Ring.Gaussian,
        [new(1, 0), new(-1, 0), new(0, 1), new(0, -1)],
        (z, _) => MinimalEuclidean.PhiOrNull(new GaussianInteger(z)));

    public static EuclideanRing Eisenstein { get; } = new(
        Ring.Eisenstein,
        [new(1, 0), new(1, 1), new(0, 1), new(-1, 0), new(-1, -1), new(0, -1)],
        (z, cancellation) => EisensteinEuclidean.PhiOrNull(new EisensteinInteger(z), cancellation));

    /// <summary>The division whose remainder has the least norm.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public Division ByNorm(Parts dividend, Parts divisor, CancellationToken cancellation = default) =>
        Division.Nearest(ring, dividend, divisor, cancellation);

    /// <summary>A division whose remainder is 0 or has a lower phi than the divisor.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public Division ByPhi(Parts dividend, Parts divisor, CancellationToken cancellation = default)
    {
        var nearest = ByNorm(dividend, divisor, cancellation);
        var lowersPhi = Rank(nearest.Remainder, cancellation) < Rank(divisor, cancellation);
        return lowersPhi ? nearest : BestNeighbor(nearest, cancellation);
    }

    /// <summary>Euclid's algorithm by <see cref="ByPhi"/>, lazily.</summary>
    public IEnumerable<Division> Steps(Parts left, Parts right, CancellationToken cancellation)
    {
        while (!right.IsZero)
        {
            cancellation.ThrowIfCancellationRequested();
            var division = ByPhi(left, right, cancellation);
            yield return division;
            (left, right) = (right, division.Remainder);
        }
    }

    /// <summary>The gcd in normal form, with coefficients of which the left is reduced modulo right / gcd.</summary>
    public (Parts Gcd, Parts Left, Parts Right) Gcd(Parts left, Parts right, CancellationToken cancellation)
    {
        var (matrix, divisor, _) = new HalfGcd(ring, cancellation).Finish(left, right);
        var (gcd, unit) = Normalized(divisor);
        if (right.IsZero)
        {
            return (gcd, unit, default);
        }

        // The top row gives one pair of coefficients. The inverse matrix shows that the bottom row holds the cofactors.
        var scale = matrix.Determinant > 0 ? ring.Conjugate(unit) : -ring.Conjugate(unit);
        var (leftOverGcd, rightOverGcd) = (ring.Multiply(scale, matrix.S), ring.Multiply(-scale, matrix.R));
        var reduced = ByNorm(ring.Multiply(unit, matrix.P), rightOverGcd, cancellation);
        return (gcd, reduced.Remainder, ring.Multiply(unit, matrix.Q) + ring.Multiply(reduced.Quotient, leftOverGcd));
    }

    // A remainder of 0 ranks below every phi.
    private int Rank(Parts z, CancellationToken cancellation) => phi(z, cancellation) ?? PhiFormula.AtZero;

    /// <summary>
    /// The best remainder that differs from the nearest by a unit times the divisor. One of these lowers phi, as
    /// docs/division.md and docs/eisenstein.md prove.
    /// </summary>
    private Division BestNeighbor(Division nearest, CancellationToken cancellation) => units
        .Select(unit => nearest.Shifted(ring, unit))
        .OrderBy(division => Rank(division.Remainder, cancellation))
        .ThenBy(division => ring.Norm(division.Remainder))
        .First();

    /// <summary>The associate that lies from the ray of 1 up to that of the next unit, and its factor.</summary>
    private (Parts Normal, Parts Unit) Normalized(Parts z)
    {
        // This multiplies by −u, which turns a value clockwise by the angle between two units.
        Parts Turned(Parts x) => new(x.B, -ring.PlusTrace(x.A, x.B));

        var unit = z.IsZero ? default : Parts.One;
        while (!z.IsZero && (z.B.Sign < 0 || ring.PlusTrace(z.A, z.B).Sign <= 0))
        {
            (z, unit) = (Turned(z), Turned(unit));
        }

        return (z, unit);
    }
}

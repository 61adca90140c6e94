namespace GaussianPS;

/// <summary>
/// Euclid's algorithm with Lehmer's idea: find many quotients from the leading bits, and apply them to the long
/// numbers at once. Any quotients keep the gcd, so they need not be the exact ones; they need only make progress.
/// </summary>
internal static class LehmerGcd
{
    /// <summary>Some gcd g, and x with x·left ≡ g modulo right.</summary>
    public static (GaussianInteger Gcd, GaussianInteger LeftCoefficient) Of(
        GaussianInteger left, GaussianInteger right, CancellationToken cancellation)
    {
        var (a, b) = (left, right);
        var (x, y) = (GaussianInteger.One, GaussianInteger.Zero);
        while (!b.IsZero)
        {
            cancellation.ThrowIfCancellationRequested();
            if (QuotientMatrix.FromLeadingBits(a, b) is { } matrix
                && matrix.Apply(a, b) is var reduced
                && BitMath.Length(reduced.Second) < BitMath.Length(b))
            {
                (a, b) = reduced;
                (x, y) = matrix.Apply(x, y);
            }
            else
            {
                var division = GaussianDivision.ByNorm(a, b);
                (a, b) = (b, division.Remainder);
                (x, y) = (y, x - (division.Quotient * y));
            }
        }

        return (a, x);
    }
}

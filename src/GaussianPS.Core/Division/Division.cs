namespace GaussianPS;

/// <summary>One division in either ring: Dividend = Quotient·Divisor + Remainder.</summary>
internal readonly record struct Division(Parts Dividend, Parts Divisor, Parts Quotient, Parts Remainder)
{
    /// <summary>The quotient that leaves the least norm. Among equals it has the greatest A, and then B.</summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static Division Nearest(Ring ring, Parts dividend, Parts divisor, CancellationToken cancellation)
    {
        var (numerator, norm) = (ring.Multiply(dividend, ring.Conjugate(divisor)), ring.Norm(divisor));
        var (a, restA) = Floor(numerator.A, norm, cancellation);
        var (b, restB) = Floor(numerator.B, norm, cancellation);

        // The nearest point is a corner of the cell that holds the exact quotient. Each cost is what the norm of the
        // remainder gains by moving from (a, b) to that corner.
        var costOfA = norm - ring.PlusTrace(restA + restA, restB);
        var costOfB = norm - ring.PlusTrace(restB + restB, restA);
        var costOfBoth = ring.PlusTrace(costOfA + costOfB, norm);
        var least = BigInteger.Min(BigInteger.Min(costOfBoth, costOfA), BigInteger.Min(costOfB, 0));
        var movesA = costOfBoth == least || costOfA == least;
        var movesB = (movesA ? costOfBoth : costOfB) == least;

        var quotient = new Parts(movesA ? a + 1 : a, movesB ? b + 1 : b);
        return new Division(dividend, divisor, quotient, dividend - ring.Multiply(quotient, divisor));
    }

    /// <summary>The division whose remainder is greater by a multiple of the divisor.</summary>
    public Division Shifted(Ring ring, Parts offset) =>
        this with { Quotient = Quotient - offset, Remainder = Remainder + ring.Multiply(offset, Divisor) };

    /// <summary>The quotient rounded down, and a rest from 0 up.</summary>
    private static (BigInteger, BigInteger) Floor(BigInteger numerator, BigInteger norm, CancellationToken cancellation)
    {
        var (quotient, rest) = LongDivision.Of(BigInteger.Abs(numerator), norm, cancellation);
        if (numerator.Sign >= 0)
        {
            return (quotient, rest);
        }

        return rest.IsZero ? (-quotient, rest) : (-quotient - 1, norm - rest);
    }
}

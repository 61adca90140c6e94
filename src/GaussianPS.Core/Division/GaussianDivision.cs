using System.ComponentModel;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>One division: Dividend = Quotient·Divisor + Remainder.</summary>
[DataContract]
public readonly struct GaussianDivision
{
    /// <summary>All zeros. PowerShell cannot make a struct that declares only other constructors.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianDivision()
    {
    }

    /// <summary>For serialisers, which would otherwise give zeros. It checks nothing.</summary>
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianDivision(
        GaussianInteger dividend, GaussianInteger divisor, GaussianInteger quotient, GaussianInteger remainder) =>
        (Dividend, Divisor, Quotient, Remainder) = (dividend, divisor, quotient, remainder);

    /// <summary>The value divided.</summary>
    [DataMember(Order = 0)]
    public GaussianInteger Dividend { get; private init; }

    /// <summary>The value divided by.</summary>
    [DataMember(Order = 1)]
    public GaussianInteger Divisor { get; private init; }

    /// <summary>The quotient.</summary>
    [DataMember(Order = 2)]
    public GaussianInteger Quotient { get; private init; }

    /// <summary>The remainder.</summary>
    [DataMember(Order = 3)]
    public GaussianInteger Remainder { get; private init; }

    // A remainder of 0 ranks below every phi.
    private int RemainderRank => MinimalEuclidean.PhiOrNull(Remainder) ?? PhiFormula.AtZero;

    /// <summary>
    /// Gauss's division: each part x of the exact quotient becomes floor(x + 1/2). It lowers the norm, but not always
    /// phi.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static GaussianDivision ByNorm(GaussianInteger dividend, GaussianInteger divisor)
    {
        if (divisor.IsZero)
        {
            throw new DivideByZeroException();
        }

        var numerator = dividend * divisor.Conjugate();
        var norm = divisor.Norm();
        var quotient = new GaussianInteger(Round(numerator.Real, norm), Round(numerator.Imaginary, norm));
        return new GaussianDivision(dividend, divisor, quotient, dividend - (quotient * divisor));
    }

    /// <summary>
    /// A division whose remainder is 0 or has a lower phi than the divisor. It is <see cref="ByNorm"/> where that
    /// suffices. Otherwise it is the best of r+b, r−b, r+ib and r−ib: least phi, then least norm, then that order.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static GaussianDivision ByPhi(GaussianInteger dividend, GaussianInteger divisor)
    {
        var rounded = ByNorm(dividend, divisor);
        var divisorPhi = MinimalEuclidean.Phi(divisor);
        var best = rounded;

        // Distance 1 has sufficed in every test. The search ends regardless, because phi is Euclidean (Lenstra).
        for (var distance = 1; best.RemainderRank >= divisorPhi; distance++)
        {
            best = Offsets(distance)
                .Select(rounded.Shifted)
                .OrderBy(candidate => candidate.RemainderRank)
                .ThenBy(candidate => candidate.Remainder.Norm())
                .First();
        }

        return best;
    }

    /// <summary>The points with |x| + |y| = distance. For distance 1 they are 1, −1, i, −i.</summary>
    internal static IEnumerable<GaussianInteger> Offsets(int distance) =>
        Enumerable.Range(0, distance).SelectMany(y =>
        {
            var x = distance - y;
            return new GaussianInteger[] { new(x, y), new(-x, -y), new(-y, x), new(y, -x) };
        });

    private GaussianDivision Shifted(GaussianInteger offset) =>
        new(Dividend, Divisor, Quotient - offset, Remainder + (offset * Divisor));

    /// <summary>floor(numerator/denominator + 1/2) for a positive denominator.</summary>
    private static BigInteger Round(BigInteger numerator, BigInteger denominator)
    {
        var quotient = BigInteger.DivRem((numerator << 1) + denominator, denominator << 1, out var remainder);
        return remainder.Sign < 0 ? quotient - 1 : quotient;
    }
}

using System.ComponentModel;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>
/// A greatest common divisor with Bézout's coefficients: LeftCoefficient·left + RightCoefficient·right = Gcd.
/// </summary>
[DataContract]
public readonly struct GaussianGcd
{
    /// <summary>All zeros. PowerShell cannot make a struct that declares only other constructors.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianGcd()
    {
    }

    /// <summary>For serialisers, which would otherwise give zeros. It checks nothing.</summary>
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianGcd(GaussianInteger gcd, GaussianInteger leftCoefficient, GaussianInteger rightCoefficient) =>
        (Gcd, LeftCoefficient, RightCoefficient) = (gcd, leftCoefficient, rightCoefficient);

    /// <summary>The gcd with real part > 0 and imaginary part ≥ 0, or 0 if both operands are 0.</summary>
    [DataMember(Order = 0)]
    public GaussianInteger Gcd { get; private init; }

    /// <summary>
    /// The left coefficient, reduced by <see cref="GaussianDivision.ByNorm"/> modulo right / Gcd, which makes it
    /// unique.
    /// </summary>
    [DataMember(Order = 1)]
    public GaussianInteger LeftCoefficient { get; private init; }

    /// <summary>The right coefficient, which is 0 if the right operand is.</summary>
    [DataMember(Order = 2)]
    public GaussianInteger RightCoefficient { get; private init; }

    /// <summary>The gcd and its coefficients, in less than quadratic time.</summary>
    public static GaussianGcd Of(GaussianInteger left, GaussianInteger right, CancellationToken cancellation = default)
    {
        var (matrix, divisor, _) = new HalfGcd(cancellation).Finish(left, right);
        var unit = UnitToFirstQuadrant(divisor);
        var gcd = unit * divisor;
        if (right.IsZero)
        {
            return new GaussianGcd(gcd, unit, 0);
        }

        // The top row gives one pair of coefficients. The inverse matrix shows that the bottom row holds the cofactors.
        var scale = unit.Conjugate() * matrix.Determinant;
        var (leftOverGcd, rightOverGcd) = (scale * matrix.S, -scale * matrix.R);
        var reduced = GaussianDivision.ByNorm(unit * matrix.P, rightOverGcd);
        return new GaussianGcd(gcd, reduced.Remainder, (unit * matrix.Q) + (reduced.Quotient * leftOverGcd));
    }

    /// <summary>
    /// Euclid's algorithm by <see cref="GaussianDivision.ByPhi"/>, lazily. The last divisor is a unit times the gcd.
    /// </summary>
    public static IEnumerable<GaussianDivision> Steps(
        GaussianInteger left, GaussianInteger right, CancellationToken cancellation = default)
    {
        while (!right.IsZero)
        {
            cancellation.ThrowIfCancellationRequested();
            var division = GaussianDivision.ByPhi(left, right);
            yield return division;
            (left, right) = (right, division.Remainder);
        }
    }

    private static GaussianInteger UnitToFirstQuadrant(GaussianInteger z) => (z.Real.Sign, z.Imaginary.Sign) switch
    {
        (0, 0) => 0,
        ( > 0, >= 0) => 1,
        ( <= 0, > 0) => -GaussianInteger.ImaginaryOne,
        ( < 0, <= 0) => -1,
        _ => GaussianInteger.ImaginaryOne,
    };
}

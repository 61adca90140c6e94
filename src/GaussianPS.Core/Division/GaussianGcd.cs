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
        var (gcd, ofLeft, ofRight) = EuclideanRing.Gaussian.Gcd(left.Parts, right.Parts, cancellation);
        return new GaussianGcd(new(gcd), new(ofLeft), new(ofRight));
    }

    /// <summary>
    /// Euclid's algorithm by <see cref="GaussianDivision.ByPhi"/>, lazily. The last divisor is a unit times the gcd.
    /// </summary>
    public static IEnumerable<GaussianDivision> Steps(
        GaussianInteger left, GaussianInteger right, CancellationToken cancellation = default) =>
        EuclideanRing.Gaussian.Steps(left.Parts, right.Parts, cancellation).Select(step => new GaussianDivision(step));
}

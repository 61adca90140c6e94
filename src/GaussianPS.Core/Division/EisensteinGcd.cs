using System.ComponentModel;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>
/// A greatest common divisor with Bézout's coefficients: LeftCoefficient·left + RightCoefficient·right = Gcd.
/// </summary>
[DataContract]
public readonly struct EisensteinGcd
{
    /// <summary>All zeros. PowerShell cannot make a struct that declares only other constructors.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinGcd()
    {
    }

    /// <summary>For serialisers, which would otherwise give zeros. It checks nothing.</summary>
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinGcd(
        EisensteinInteger gcd, EisensteinInteger leftCoefficient, EisensteinInteger rightCoefficient) =>
        (Gcd, LeftCoefficient, RightCoefficient) = (gcd, leftCoefficient, rightCoefficient);

    /// <summary>The gcd a + bω with a > b ≥ 0, or 0 if both operands are 0.</summary>
    [DataMember(Order = 0)]
    public EisensteinInteger Gcd { get; private init; }

    /// <summary>
    /// The left coefficient, reduced by <see cref="EisensteinDivision.ByNorm"/> modulo right / Gcd, which makes it
    /// unique.
    /// </summary>
    [DataMember(Order = 1)]
    public EisensteinInteger LeftCoefficient { get; private init; }

    /// <summary>The right coefficient, which is 0 if the right operand is.</summary>
    [DataMember(Order = 2)]
    public EisensteinInteger RightCoefficient { get; private init; }

    /// <summary>The gcd and its coefficients, in less than quadratic time.</summary>
    public static EisensteinGcd Of(
        EisensteinInteger left, EisensteinInteger right, CancellationToken cancellation = default)
    {
        var (gcd, ofLeft, ofRight) = EuclideanRing.Eisenstein.Gcd(left.Parts, right.Parts, cancellation);
        return new EisensteinGcd(new(gcd), new(ofLeft), new(ofRight));
    }

    /// <summary>
    /// Euclid's algorithm by <see cref="EisensteinDivision.ByPhi"/>, lazily. The last divisor is a unit times the
    /// gcd.
    /// </summary>
    public static IEnumerable<EisensteinDivision> Steps(
        EisensteinInteger left, EisensteinInteger right, CancellationToken cancellation = default) =>
        EuclideanRing.Eisenstein.Steps(left.Parts, right.Parts, cancellation)
            .Select(step => new EisensteinDivision(step));
}

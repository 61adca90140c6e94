using System.ComponentModel;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>One division: Dividend = Quotient·Divisor + Remainder.</summary>
[DataContract]
public readonly struct EisensteinDivision
{
    /// <summary>All zeros. PowerShell cannot make a struct that declares only other constructors.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinDivision()
    {
    }

    /// <summary>For serialisers, which would otherwise give zeros. It checks nothing.</summary>
#if NET
    [System.Text.Json.Serialization.JsonConstructor]
#endif
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinDivision(
        EisensteinInteger dividend,
        EisensteinInteger divisor,
        EisensteinInteger quotient,
        EisensteinInteger remainder) =>
        (Dividend, Divisor, Quotient, Remainder) = (dividend, divisor, quotient, remainder);

    internal EisensteinDivision(Division division)
        : this(new(division.Dividend), new(division.Divisor), new(division.Quotient), new(division.Remainder))
    {
    }

    /// <summary>The value divided.</summary>
    [DataMember(Order = 0)]
    public EisensteinInteger Dividend { get; private init; }

    /// <summary>The value divided by.</summary>
    [DataMember(Order = 1)]
    public EisensteinInteger Divisor { get; private init; }

    /// <summary>The quotient.</summary>
    [DataMember(Order = 2)]
    public EisensteinInteger Quotient { get; private init; }

    /// <summary>The remainder.</summary>
    [DataMember(Order = 3)]
    public EisensteinInteger Remainder { get; private init; }

    /// <summary>
    /// The division whose remainder has the least norm. Among equal quotients a + bω it takes the greatest a, and then
    /// the greatest b. It lowers the norm, but not always phi.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static EisensteinDivision ByNorm(EisensteinInteger dividend, EisensteinInteger divisor) =>
        new(EuclideanRing.Eisenstein.ByNorm(dividend.Parts, divisor.Parts));

    /// <summary>
    /// A division whose remainder is 0 or has a lower phi than the divisor. It is <see cref="ByNorm"/> where that
    /// suffices. Otherwise it is the best r + u·b: least phi, then least norm, then the unit u in the order 1, −ω², ω,
    /// −1, ω², −ω.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static EisensteinDivision ByPhi(EisensteinInteger dividend, EisensteinInteger divisor) =>
        new(EuclideanRing.Eisenstein.ByPhi(dividend.Parts, divisor.Parts));
}

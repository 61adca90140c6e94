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

    internal GaussianDivision(Division division)
        : this(new(division.Dividend), new(division.Divisor), new(division.Quotient), new(division.Remainder))
    {
    }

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

    /// <summary>
    /// Gauss's division: each part x of the exact quotient becomes floor(x + 1/2). It lowers the norm, but not always
    /// phi.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static GaussianDivision ByNorm(GaussianInteger dividend, GaussianInteger divisor) =>
        new(EuclideanRing.Gaussian.ByNorm(dividend.Parts, divisor.Parts));

    /// <summary>
    /// A division whose remainder is 0 or has a lower phi than the divisor. It is <see cref="ByNorm"/> where that
    /// suffices. Otherwise it is the best of r+b, r−b, r+ib and r−ib: least phi, then least norm, then that order.
    /// </summary>
    /// <exception cref="DivideByZeroException">The divisor is 0.</exception>
    public static GaussianDivision ByPhi(GaussianInteger dividend, GaussianInteger divisor) =>
        new(EuclideanRing.Gaussian.ByPhi(dividend.Parts, divisor.Parts));
}

using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>A number a + bi whose parts are integers of any size.</summary>
/// <param name="real">The real part, a.</param>
/// <param name="imaginary">The imaginary part, b.</param>
[DataContract]
[TypeConverter(typeof(GaussianTypeConverter))]
[SuppressMessage("Design", "CA1036", Justification = "The order is for sorting only, so there is no < or >.")]
public readonly partial struct GaussianInteger(BigInteger real, BigInteger imaginary)
    : IEquatable<GaussianInteger>, IComparable<GaussianInteger>, IComparable
{
    /// <summary>Takes each part exactly, or refuses it.</summary>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianInteger(object? real, object? imaginary)
        : this(Untyped.ToInteger(real), Untyped.ToInteger(imaginary))
    {
    }

    /// <inheritdoc cref="GaussianInteger(object, object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianInteger(BigInteger real, object? imaginary)
        : this(real, Untyped.ToInteger(imaginary))
    {
    }

    /// <inheritdoc cref="GaussianInteger(object, object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianInteger(object? real, BigInteger imaginary)
        : this(Untyped.ToInteger(real), imaginary)
    {
    }

    internal GaussianInteger(Parts parts)
        : this(parts.A, parts.B)
    {
    }

    /// <summary>The number 0.</summary>
    public static GaussianInteger Zero => default;

    /// <summary>The number 1.</summary>
    public static GaussianInteger One => new(1, 0);

    /// <summary>The number i.</summary>
    public static GaussianInteger ImaginaryOne => new(0, 1);

    // Serialisers walk every public property, so the two parts are the only ones. Newtonsoft.Json cannot choose among
    // several constructors, so it sets the parts as data members.

    /// <summary>The real part.</summary>
    [DataMember(Order = 0)]
    public BigInteger Real { get; private init; } = real;

    /// <summary>The imaginary part.</summary>
    [DataMember(Order = 1)]
    public BigInteger Imaginary { get; private init; } = imaginary;

    /// <summary>The value as text, which stays exact where a serialiser drops or rounds the parts.</summary>
    public string Text => ToString();

    internal bool IsZero => Real.IsZero && Imaginary.IsZero;

    internal Parts Parts => new(Real, Imaginary);

    /// <summary>Converts an integer.</summary>
    public static implicit operator GaussianInteger(long value) => new(value, 0);

    /// <summary>Converts an integer.</summary>
    public static implicit operator GaussianInteger(BigInteger value) => new(value, 0);

    /// <summary>Converts a value that is real.</summary>
    /// <exception cref="OverflowException">The imaginary part is not 0.</exception>
    public static explicit operator BigInteger(GaussianInteger value) => value.Imaginary.IsZero
        ? value.Real
        : throw new OverflowException("The value has an imaginary part, so it is not an integer.");

    /// <summary>Converts a value that is real and in range.</summary>
    /// <exception cref="OverflowException">It is not.</exception>
    public static explicit operator long(GaussianInteger value) => (long)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long"/>
    public static explicit operator int(GaussianInteger value) => (int)(BigInteger)value;

    /// <summary>Adds two values.</summary>
    public static GaussianInteger operator +(GaussianInteger left, GaussianInteger right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    /// <summary>Subtracts one value from another.</summary>
    public static GaussianInteger operator -(GaussianInteger left, GaussianInteger right) =>
        new(left.Real - right.Real, left.Imaginary - right.Imaginary);

    /// <summary>Negates a value.</summary>
    public static GaussianInteger operator -(GaussianInteger value) => new(-value.Real, -value.Imaginary);

    /// <summary>Multiplies two values.</summary>
    public static GaussianInteger operator *(GaussianInteger left, GaussianInteger right) => new(
        (left.Real * right.Real) - (left.Imaginary * right.Imaginary),
        (left.Real * right.Imaginary) + (left.Imaginary * right.Real));

    /// <summary>The quotient of <see cref="GaussianDivision.ByNorm"/>, which rounds each part to the nearest.</summary>
    public static GaussianInteger operator /(GaussianInteger left, GaussianInteger right) =>
        GaussianDivision.ByNorm(left, right).Quotient;

    /// <summary>The remainder of <see cref="GaussianDivision.ByNorm"/>.</summary>
    public static GaussianInteger operator %(GaussianInteger left, GaussianInteger right) =>
        GaussianDivision.ByNorm(left, right).Remainder;

    /// <summary>Whether both parts are equal.</summary>
    public static bool operator ==(GaussianInteger left, GaussianInteger right) => left.Equals(right);

    /// <summary>Whether either part differs.</summary>
    public static bool operator !=(GaussianInteger left, GaussianInteger right) => !left.Equals(right);

    /// <summary>Reads text such as <c>90+44i</c>, <c>(90, 44)</c> or <c>(1+i)^20</c>, in any culture alike.</summary>
    /// <exception cref="FormatException">The text is not exactly and unambiguously a Gaussian integer.</exception>
    public static GaussianInteger Parse(string text) => new(ValueParser.Parse(text, TextRules.Default));

    /// <summary>Reads text as <see cref="Parse"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out GaussianInteger value)
    {
        var fault = ValueParser.Read(text ?? "", TextRules.Default, out var parts);
        value = new GaussianInteger(parts);
        return fault is null;
    }

    /// <inheritdoc cref="Pow(int)"/>
    public static GaussianInteger Pow(GaussianInteger value, int exponent) => value.Pow(exponent);

    /// <inheritdoc cref="Pow(object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static GaussianInteger Pow(GaussianInteger value, object? exponent) =>
        value.Pow(Untyped.ToExponent(exponent));

    /// <summary>The value to a power. Any value to the power 0 is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    public GaussianInteger Pow(int exponent) => new(Ring.Gaussian.Power(Parts, exponent));

    /// <summary>Takes the exponent exactly, or refuses it.</summary>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public GaussianInteger Pow(object? exponent) => Pow(Untyped.ToExponent(exponent));

    /// <summary>The norm a² + b².</summary>
    public BigInteger Norm() => (Real * Real) + (Imaginary * Imaginary);

    /// <summary>The conjugate a − bi.</summary>
    public GaussianInteger Conjugate() => new(Real, -Imaginary);

    /// <summary>
    /// Orders by real part, then imaginary part. This is only for sorting: arithmetic does not keep the order.
    /// </summary>
    public int CompareTo(GaussianInteger other) => Parts.CompareTo(other.Parts);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        GaussianInteger other => CompareTo(other),
        _ => throw new ArgumentException("Only another GaussianInteger can be compared with this one.", nameof(obj)),
    };

    /// <inheritdoc/>
    public bool Equals(GaussianInteger other) => Real == other.Real && Imaginary == other.Imaginary;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is GaussianInteger other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => unchecked((Real.GetHashCode() * -1521134295) + Imaginary.GetHashCode());

    /// <summary>Culture-invariant text that parses back: <c>90+44i</c>, <c>-i</c>, <c>5</c>, <c>0</c>.</summary>
    public override string ToString() => ValueText.Whole(Parts, Ring.Gaussian);
}

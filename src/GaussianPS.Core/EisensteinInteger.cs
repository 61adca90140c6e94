using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.Serialization;

namespace GaussianPS;

/// <summary>A number a + bω, with ω² = −1 − ω, whose parts are integers of any size.</summary>
/// <param name="a">The part without ω.</param>
/// <param name="b">The coefficient of ω.</param>
[DataContract]
[TypeConverter(typeof(EisensteinTypeConverter))]
[SuppressMessage("Design", "CA1036", Justification = "The order is for sorting only, so there is no < or >.")]
public readonly partial struct EisensteinInteger(BigInteger a, BigInteger b)
    : IEquatable<EisensteinInteger>, IComparable<EisensteinInteger>, IComparable
{
    private static readonly TextRules Rules = new() { Ring = Ring.Eisenstein };

    /// <summary>Takes each part exactly, or refuses it.</summary>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinInteger(object? a, object? b)
        : this(Untyped.ToInteger(a), Untyped.ToInteger(b))
    {
    }

    /// <inheritdoc cref="EisensteinInteger(object, object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinInteger(BigInteger a, object? b)
        : this(a, Untyped.ToInteger(b))
    {
    }

    /// <inheritdoc cref="EisensteinInteger(object, object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinInteger(object? a, BigInteger b)
        : this(Untyped.ToInteger(a), b)
    {
    }

    internal EisensteinInteger(Parts parts)
        : this(parts.A, parts.B)
    {
    }

    /// <summary>The number 0.</summary>
    public static EisensteinInteger Zero => default;

    /// <summary>The number 1.</summary>
    public static EisensteinInteger One => new(1, 0);

    /// <summary>The part without ω.</summary>
    [DataMember(Order = 0)]
    public BigInteger A { get; private init; } = a;

    /// <summary>The coefficient of ω.</summary>
    [DataMember(Order = 1)]
    public BigInteger B { get; private init; } = b;

    /// <summary>The value as text, which stays exact where a serialiser drops or rounds the parts.</summary>
    public string Text => ToString();

    internal Parts Parts => new(A, B);

    /// <summary>Converts an integer.</summary>
    public static implicit operator EisensteinInteger(long value) => new(value, 0);

    /// <summary>Converts an integer.</summary>
    public static implicit operator EisensteinInteger(BigInteger value) => new(value, 0);

    /// <summary>Converts a value that has no ω.</summary>
    /// <exception cref="OverflowException">B is not 0.</exception>
    public static explicit operator BigInteger(EisensteinInteger value) =>
        value.B.IsZero
            ? value.A
            : throw new OverflowException("The value has a multiple of w, so it is not an integer.");

    /// <summary>Converts a value that has no ω and is in range.</summary>
    /// <exception cref="OverflowException">It has, or it is not.</exception>
    public static explicit operator long(EisensteinInteger value) => (long)(BigInteger)value;

    /// <inheritdoc cref="explicit operator long"/>
    public static explicit operator int(EisensteinInteger value) => (int)(BigInteger)value;

    /// <summary>Adds two values.</summary>
    public static EisensteinInteger operator +(EisensteinInteger left, EisensteinInteger right) =>
        new(left.Parts + right.Parts);

    /// <summary>Subtracts one value from another.</summary>
    public static EisensteinInteger operator -(EisensteinInteger left, EisensteinInteger right) => left + -right;

    /// <summary>Negates a value.</summary>
    public static EisensteinInteger operator -(EisensteinInteger value) => new(-value.A, -value.B);

    /// <summary>Multiplies two values.</summary>
    public static EisensteinInteger operator *(EisensteinInteger left, EisensteinInteger right) =>
        new(Ring.Eisenstein.Multiply(left.Parts, right.Parts));

    /// <summary>The quotient of <see cref="EisensteinDivision.ByNorm"/>, which is the nearest one.</summary>
    public static EisensteinInteger operator /(EisensteinInteger left, EisensteinInteger right) =>
        EisensteinDivision.ByNorm(left, right).Quotient;

    /// <summary>The remainder of <see cref="EisensteinDivision.ByNorm"/>.</summary>
    public static EisensteinInteger operator %(EisensteinInteger left, EisensteinInteger right) =>
        EisensteinDivision.ByNorm(left, right).Remainder;

    /// <summary>Whether both parts are equal.</summary>
    public static bool operator ==(EisensteinInteger left, EisensteinInteger right) => left.Equals(right);

    /// <summary>Whether either part differs.</summary>
    public static bool operator !=(EisensteinInteger left, EisensteinInteger right) => !left.Equals(right);

    /// <summary>Reads text such as <c>90+44w</c>, <c>(90, 44)</c> or <c>(1-w)^20</c>, in any culture alike.</summary>
    /// <exception cref="FormatException">The text is not exactly and unambiguously an Eisenstein integer.</exception>
    public static EisensteinInteger Parse(string text) => new(ValueParser.Parse(text, Rules));

    /// <summary>Reads text as <see cref="Parse"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out EisensteinInteger value)
    {
        var fault = ValueParser.Read(text ?? "", Rules, out var parts);
        value = new EisensteinInteger(parts);
        return fault is null;
    }

    /// <inheritdoc cref="Pow(int)"/>
    public static EisensteinInteger Pow(EisensteinInteger value, int exponent) => value.Pow(exponent);

    /// <inheritdoc cref="Pow(object)"/>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static EisensteinInteger Pow(EisensteinInteger value, object? exponent) =>
        value.Pow(Untyped.ToExponent(exponent));

    /// <summary>The value to a power. Any value to the power 0 is 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The exponent is negative.</exception>
    public EisensteinInteger Pow(int exponent) => new(Ring.Eisenstein.Power(Parts, exponent));

    /// <summary>Takes the exponent exactly, or refuses it.</summary>
    [Obsolete(Untyped.ForDynamicCallers, error: true)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public EisensteinInteger Pow(object? exponent) => Pow(Untyped.ToExponent(exponent));

    /// <summary>The norm a² − ab + b².</summary>
    public BigInteger Norm() => Ring.Eisenstein.Norm(Parts);

    /// <summary>The conjugate a + bω², which is (a − b) − bω.</summary>
    public EisensteinInteger Conjugate() => new(Ring.Eisenstein.Conjugate(Parts));

    /// <summary>Orders by A, then B. This is only for sorting: arithmetic does not keep the order.</summary>
    public int CompareTo(EisensteinInteger other) => Parts.CompareTo(other.Parts);

    int IComparable.CompareTo(object? obj) => obj switch
    {
        null => 1,
        EisensteinInteger other => CompareTo(other),
        _ => throw new ArgumentException("Only another EisensteinInteger can be compared with this one.", nameof(obj)),
    };

    /// <inheritdoc/>
    public bool Equals(EisensteinInteger other) => Parts == other.Parts;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is EisensteinInteger other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Parts.GetHashCode();

    /// <summary>Culture-invariant text that parses back: <c>90+44w</c>, <c>-w</c>, <c>5</c>, <c>0</c>.</summary>
    public override string ToString() => ValueText.Whole(Parts, Ring.Eisenstein);
}

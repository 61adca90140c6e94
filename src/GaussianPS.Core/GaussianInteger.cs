using System.Diagnostics.CodeAnalysis;

namespace GaussianPS;

/// <summary>A number a + bi whose parts are integers of any size.</summary>
/// <param name="real">The real part, a.</param>
/// <param name="imaginary">The imaginary part, b.</param>
public readonly struct GaussianInteger(BigInteger real, BigInteger imaginary) : IEquatable<GaussianInteger>
{
    /// <summary>The number 0.</summary>
    public static GaussianInteger Zero => default;

    /// <summary>The number 1.</summary>
    public static GaussianInteger One => new(1, 0);

    /// <summary>The number i.</summary>
    public static GaussianInteger ImaginaryOne => new(0, 1);

    // Serialisers walk every public property, so the two parts are the only ones.

    /// <summary>The real part.</summary>
    public BigInteger Real { get; } = real;

    /// <summary>The imaginary part.</summary>
    public BigInteger Imaginary { get; } = imaginary;

    internal bool IsZero => Real.IsZero && Imaginary.IsZero;

    /// <summary>Converts an integer.</summary>
    public static implicit operator GaussianInteger(long value) => new(value, 0);

    /// <summary>Converts an integer.</summary>
    public static implicit operator GaussianInteger(BigInteger value) => new(value, 0);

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

    /// <summary>Whether both parts are equal.</summary>
    public static bool operator ==(GaussianInteger left, GaussianInteger right) => left.Equals(right);

    /// <summary>Whether either part differs.</summary>
    public static bool operator !=(GaussianInteger left, GaussianInteger right) => !left.Equals(right);

    /// <summary>Reads text such as <c>90+44i</c>, <c>44*I + 90</c> or <c>(90, 44)</c>, in any culture alike.</summary>
    /// <exception cref="FormatException">The text is not exactly and unambiguously a Gaussian integer.</exception>
    public static GaussianInteger Parse(string text) =>
        ValueParser.Read(text ?? throw new ArgumentNullException(nameof(text)), TextRules.Default, out var value) is { } fault
            ? throw new FormatException(fault.Describe(text))
            : value;

    /// <summary>Reads text as <see cref="Parse"/> does, and returns false where that throws.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, out GaussianInteger value) =>
        ValueParser.Read(text ?? "", TextRules.Default, out value) is null;

    /// <summary>The norm a² + b².</summary>
    public BigInteger Norm() => (Real * Real) + (Imaginary * Imaginary);

    /// <summary>The conjugate a − bi.</summary>
    public GaussianInteger Conjugate() => new(Real, -Imaginary);

    /// <inheritdoc/>
    public bool Equals(GaussianInteger other) => Real == other.Real && Imaginary == other.Imaginary;

    /// <inheritdoc/>
    public override bool Equals([NotNullWhen(true)] object? obj) => obj is GaussianInteger other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => unchecked((Real.GetHashCode() * -1521134295) + Imaginary.GetHashCode());

    /// <summary>Culture-invariant text that parses back: <c>90+44i</c>, <c>-i</c>, <c>5</c>, <c>0</c>.</summary>
    public override string ToString() => ValueText.Whole(this);
}

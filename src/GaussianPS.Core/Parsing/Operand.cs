namespace GaussianPS;

/// <summary>A piece of arithmetic that has been read and sized, but not yet computed unless it is small.</summary>
/// <param name="Bits">A bound on log2 of its absolute value.</param>
/// <param name="Compute">Computes it.</param>
internal sealed record Operand(double Bits, Func<Parts> Compute)
{
    /// <summary>Its value, if that is small.</summary>
    public Parts? Known { get; init; }

    /// <summary>Its form, if it is a small multiple of a power of a small base.</summary>
    public Monomial? Monomial { get; init; }

    /// <summary>The work that computing it takes, as <see cref="Calculator"/> counts it.</summary>
    public double Work { get; init; }
}

/// <summary>Factor·Base^Exponent.</summary>
internal sealed record Monomial(Parts Factor, Parts Base, int Exponent);

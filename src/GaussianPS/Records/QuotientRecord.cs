namespace GaussianPS;

/// <summary>One division: Dividend = Quotient·Divisor + Remainder. Each step of Euclid's algorithm is one too.</summary>
public sealed class QuotientRecord
{
    private readonly GaussianDivision _division;

    internal QuotientRecord(GaussianDivision division) => _division = division;

    public GaussianInteger Dividend => _division.Dividend;

    public GaussianInteger Divisor => _division.Divisor;

    public GaussianInteger Quotient => _division.Quotient;

    public GaussianInteger Remainder => _division.Remainder;

    public int DivisorPhi => MinimalEuclidean.Phi(Divisor);

    public int? RemainderPhi => MinimalEuclidean.PhiOrNull(Remainder);
}

namespace GaussianPS;

/// <summary>
/// One division: Dividend = Quotient·Divisor + Remainder. Each step of Euclid's algorithm is one too.
/// </summary>
public sealed class QuotientRecord
{
    private readonly GaussianDivision _division;

    internal QuotientRecord(Division division) => _division = new(division);

    public GaussianInteger Dividend => _division.Dividend;

    public GaussianInteger Divisor => _division.Divisor;

    public GaussianInteger Quotient => _division.Quotient;

    public GaussianInteger Remainder => _division.Remainder;

    public int DivisorPhi => MinimalEuclidean.Phi(Divisor);

    public int? RemainderPhi => MinimalEuclidean.PhiOrNull(Remainder);

    private (GaussianInteger, GaussianInteger, GaussianInteger) Key => (Dividend, Divisor, Quotient);

    public override bool Equals(object? obj) => obj is QuotientRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Dividend} = ({Quotient})*({Divisor}) + ({Remainder})";
}

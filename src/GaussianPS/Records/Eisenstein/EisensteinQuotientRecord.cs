namespace GaussianPS;

/// <summary>
/// One division: Dividend = Quotient·Divisor + Remainder. Each step of Euclid's algorithm is one too.
/// </summary>
public sealed class EisensteinQuotientRecord
{
    private readonly EisensteinDivision _division;

    // phi of a long value takes seconds, so it is found only when asked for, and then kept.
    private readonly Lazy<int> _divisorPhi;
    private readonly Lazy<int?> _remainderPhi;

    internal EisensteinQuotientRecord(Division division)
    {
        _division = new(division);
        _divisorPhi = new(() => EisensteinEuclidean.Phi(Divisor));
        _remainderPhi = new(() => EisensteinEuclidean.PhiOrNull(Remainder, CancellationToken.None));
    }

    public EisensteinInteger Dividend => _division.Dividend;

    public EisensteinInteger Divisor => _division.Divisor;

    public EisensteinInteger Quotient => _division.Quotient;

    public EisensteinInteger Remainder => _division.Remainder;

    public int DivisorPhi => _divisorPhi.Value;

    public int? RemainderPhi => _remainderPhi.Value;

    private (EisensteinInteger, EisensteinInteger, EisensteinInteger) Key => (Dividend, Divisor, Quotient);

    public override bool Equals(object? obj) => obj is EisensteinQuotientRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Dividend} = ({Quotient})*({Divisor}) + ({Remainder}) in Z[w]";
}

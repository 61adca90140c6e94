namespace GaussianPS;

/// <summary>
/// Adds multiples of powers of one base by halves. Term by term, a long expansion would take quadratic time.
/// </summary>
/// <param name="first">The first term, which is a monomial.</param>
/// <param name="ring">The ring.</param>
/// <param name="cancellation">Stops the computation.</param>
internal sealed class PowerSum(Operand first, Ring ring, CancellationToken cancellation)
{
    // There may be millions, so only this much of each is kept.
    private readonly List<(int Exponent, Parts Factor)> _terms = [(first.Monomial!.Exponent, first.Monomial.Factor)];

    // _squares[k] is base^(2^k).
    private readonly List<Parts> _squares = [first.Monomial.Base];

    private double _bits = first.Bits;

    public void Add(Operand term)
    {
        _terms.Add((term.Monomial!.Exponent, term.Monomial.Factor));
        _bits = Math.Max(_bits, term.Bits);
    }

    public Operand ToOperand() =>
        _terms.Count == 1 ? first : new Operand(_bits, Compute) { Work = 3 * Calculator.ProductWork(_bits) };

    private Parts Compute()
    {
        _terms.Sort((left, right) => left.Exponent.CompareTo(right.Exponent));
        var topBit = BitMath.Log2((ulong)_terms[_terms.Count - 1].Exponent);
        while (_squares.Count <= topBit)
        {
            _squares.Add(ring.Power(_squares[_squares.Count - 1], 2, cancellation));
        }

        return Sum(0, _terms.Count, topBit);
    }

    /// <summary>The sum of some terms whose exponents agree above a bit, with those higher bits left out.</summary>
    private Parts Sum(int start, int end, int bit)
    {
        if (bit < 0 || start == end)
        {
            return Enumerable.Range(start, end - start).Aggregate(default(Parts), (sum, k) => sum + _terms[k].Factor);
        }

        cancellation.ThrowIfCancellationRequested();
        var middle = start;
        while (middle < end && ((_terms[middle].Exponent >> bit) & 1) == 0)
        {
            middle++;
        }

        return Sum(start, middle, bit - 1) + ring.Multiply(Sum(middle, end, bit - 1), _squares[bit]);
    }
}

namespace GaussianPS;

/// <summary>
/// Adds multiples of powers of one base by halves. Term by term, a long expansion would take quadratic time.
/// </summary>
internal sealed class PowerSum(IEnumerable<Monomial> monomials, Ring ring, CancellationToken cancellation)
{
    private readonly Monomial[] _terms = [.. monomials.OrderBy(monomial => monomial.Exponent)];

    // _squares[k] is base^(2^k).
    private readonly List<Parts> _squares = [];

    public Parts Compute()
    {
        var levels = BitMath.Log2((ulong)_terms[_terms.Length - 1].Exponent) + 1;
        for (var level = 0; level < levels; level++)
        {
            _squares.Add(level == 0 ? _terms[0].Base : ring.Power(_squares[level - 1], 2, cancellation));
        }

        return Sum(0, _terms.Length, levels - 1);
    }

    /// <summary>The sum of some terms whose exponents agree above a bit, with those higher bits left out.</summary>
    private Parts Sum(int start, int end, int bit)
    {
        if (bit < 0 || start == end)
        {
            var terms = new ArraySegment<Monomial>(_terms, start, end - start);
            return terms.Aggregate(default(Parts), (sum, term) => sum + term.Factor);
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

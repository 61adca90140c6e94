namespace GaussianPS;

/// <summary>The terms of a sum, gathered so that millions of them fit in memory.</summary>
internal sealed class Terms(Ring ring, CancellationToken cancellation)
{
    private readonly List<Operand> _others = [];
    private readonly Dictionary<Parts, PowerSum> _powersByBase = [];

    /// <summary>The sum of the small terms.</summary>
    public Parts Known { get; private set; }

    /// <summary>A bound on log2 of the absolute value of the whole sum.</summary>
    public double Bits { get; private set; } = double.NegativeInfinity;

    public IEnumerable<Operand> Unknown => _others.Concat(_powersByBase.Values.Select(powers => powers.ToOperand()));

    /// <summary>Returns whether the operand itself had to be kept.</summary>
    public bool Add(Operand term)
    {
        // log2(2^x + 2^y), without overflow.
        Bits = Math.Max(Bits, term.Bits) + Math.Log(1 + Math.Pow(2, -Math.Abs(Bits - term.Bits)), 2);
        if (term.Known is { } known)
        {
            Known += known;
            return false;
        }

        if (term.Monomial is null)
        {
            _others.Add(term);
            return true;
        }

        if (_powersByBase.TryGetValue(term.Monomial.Base, out var powers))
        {
            powers.Add(term);
            return false;
        }

        _powersByBase.Add(term.Monomial.Base, new PowerSum(term, ring, cancellation));
        return true;
    }
}

namespace GaussianPS;

/// <summary>
/// Combines operands. It computes the small ones at once, and for the others only bounds the size and the work.
/// </summary>
internal sealed class Calculator(Ring ring, CancellationToken cancellation)
{
    private const int SmallBits = 128;

    // Karatsuba's exponent, log2 3.
    private const double ProductGrowth = 1.585;

    /// <summary>The work of one product with so many bits. A sum costs one unit a bit.</summary>
    public static double ProductWork(double bits) => Math.Pow(bits, ProductGrowth);

    public Operand Small(Parts value) =>
        new(value.IsZero ? 0 : BigInteger.Log(ring.Norm(value), 2) / 2, () => value) { Known = value };

    public Operand Integer(string digits)
    {
        if (PlainText.TryReadInteger(digits, out var word))
        {
            return Small(new Parts(word, 0));
        }

        var bits = digits.Length * Math.Log(10, 2);
        Parts Compute() => new(DecimalText.Parse(digits, cancellation), 0);
        return Settle(new Operand(bits, Compute) { Work = ProductWork(bits) });
    }

    public Operand Negate(Operand operand) => operand.Known is { } known
        ? Small(new Parts(-known.A, -known.B))
        : Product([Small(new Parts(-1, 0)), operand]);

    /// <summary>Adds a factor to a product. Returns whether it had to be kept, and not just multiplied in.</summary>
    public bool AddFactor(List<Operand> factors, Operand factor)
    {
        var last = factors[factors.Count - 1];
        if (last.Known is { } left && factor.Known is { } right && last.Bits + factor.Bits <= SmallBits)
        {
            factors[factors.Count - 1] = Small(ring.Multiply(left, right));
            return false;
        }

        factors.Add(factor);
        return true;
    }

    public Operand Product(List<Operand> factors)
    {
        var (bits, work) = (0.0, 0.0);
        foreach (var factor in factors)
        {
            // A long number times a short one is a row of short products.
            var (shorter, longer) = (Math.Min(bits, factor.Bits) + 1, Math.Max(bits, factor.Bits) + 1);
            work += factor.Work + (longer / shorter * ProductWork(2 * shorter));
            bits += factor.Bits;
        }

        var product = new Operand(bits, () => Fold(factors, Parts.One, ring.Multiply)) { Work = work };
        return Settle(product with { Monomial = AsMonomial(factors) });
    }

    public Operand Power(Operand value, int exponent)
    {
        var bits = value.Bits * exponent;
        return Settle(new Operand(bits, () => ring.Power(value.Compute(), exponent, cancellation))
        {
            Work = value.Work + ProductWork(bits),
            Monomial = value.Known is { } known ? new Monomial(Parts.One, known, exponent) : null,
        });
    }

    public Terms NewSum() => new(ring, cancellation);

    public Operand Sum(Terms terms)
    {
        // Small terms go first, so that each costs only its own length.
        List<Operand> pieces = [Small(terms.Known), .. terms.Unknown.OrderBy(term => term.Bits)];
        var work = pieces.Sum(piece => piece.Work + piece.Bits);
        return Settle(new Operand(terms.Bits, () => Fold(pieces, default, (sum, term) => sum + term)) { Work = work });
    }

    private Monomial? AsMonomial(List<Operand> factors)
    {
        var large = factors.FindAll(factor => factor.Known is null);
        var small = factors.FindAll(factor => factor.Known is not null);
        if (large is not [{ Monomial: { } monomial }] || small.Sum(factor => factor.Bits) > SmallBits)
        {
            return null;
        }

        return monomial with { Factor = Fold(small, monomial.Factor, ring.Multiply) };
    }

    /// <summary>
    /// A small value is computed now. Its exact size matters, since it may be the base of a great power.
    /// </summary>
    private Operand Settle(Operand operand)
    {
        var isCheap = operand.Bits <= SmallBits && operand.Work <= 100 * ProductWork(SmallBits);
        return isCheap ? Small(operand.Compute()) : operand;
    }

    private Parts Fold(List<Operand> operands, Parts start, Func<Parts, Parts, Parts> combine)
    {
        foreach (var operand in operands)
        {
            cancellation.ThrowIfCancellationRequested();
            start = combine(start, operand.Compute());
        }

        return start;
    }
}

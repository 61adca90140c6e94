namespace GaussianPS;

/// <summary>
/// Every minimal expansion of one value, as the paths that rewrite the paper's digits and end with no carry.
/// It keeps only the carries that lie on such a path, so a walk never meets a dead end.
/// </summary>
internal sealed class ExpansionLattice
{
    private readonly Digit[] _paper;
    private readonly ulong[] _live;

    public ExpansionLattice(GaussianInteger value, CancellationToken cancellation)
    {
        _paper = PaperDigits.Of(value);
        _live = new ulong[Length + 1];
        _live[0] = 1UL << Carries.Zero;
        for (var power = 0; power < Length; power++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var rest = _live[power]; rest != 0;)
            {
                _live[power + 1] |= Successors(power, Carries.Take(ref rest));
            }
        }

        _live[Length] = 1UL << Carries.Zero;
        for (var power = Length - 1; power >= 0; power--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var rest = _live[power]; rest != 0;)
            {
                var carry = Carries.Take(ref rest);
                if (LiveSuccessors(power, carry) == 0)
                {
                    _live[power] ^= 1UL << carry;
                }
            }
        }
    }

    public int Length => _paper.Length;

    /// <summary>The carries into this power that lie on a path.</summary>
    public ulong LiveCarries(int power) => _live[power];

    /// <summary>The carries with which a path goes on from this one. Each digit leads to a different carry.</summary>
    public ulong LiveSuccessors(int power, int carry) => Successors(power, carry) & _live[power + 1];

    /// <summary>Whether a path writes this digit after this carry, and if so with which carry it goes on.</summary>
    public bool TryWrite(int power, int carry, Digit digit, out int next)
    {
        next = Carries.Next(carry, _paper[power], digit);
        return _live[power + 1].Has(next);
    }

    /// <summary>Each path once, like an odometer whose leading digit turns fastest.</summary>
    public IEnumerable<Digit[]> Paths()
    {
        var digits = new Digit[Length];
        var carries = new int[Length + 1];
        carries[0] = Carries.Zero;
        for (var settled = 0; ;)
        {
            for (var power = settled; power < Length; power++)
            {
                Advance(power, Digit.Zero);
            }

            yield return (Digit[])digits.Clone();

            settled = Length;
            while (settled > 0 && !Advance(settled - 1, digits[settled - 1] + 1))
            {
                settled--;
            }

            if (settled == 0)
            {
                yield break;
            }
        }

        bool Advance(int power, Digit first)
        {
            for (var digit = first; digit <= Digit.MinusI; digit++)
            {
                if (TryWrite(power, carries[power], digit, out carries[power + 1]))
                {
                    digits[power] = digit;
                    return true;
                }
            }

            return false;
        }
    }

    private ulong Successors(int power, int carry)
    {
        var mask = 0UL;
        for (var digit = Digit.Zero; digit <= Digit.MinusI; digit++)
        {
            mask |= 1UL << Carries.Next(carry, _paper[power], digit);
        }

        return mask & ~(1UL << Carries.None);
    }
}

namespace GaussianPS;

/// <summary>The first path of an <see cref="ExpansionLattice"/> that has the fewest non-zero digits.</summary>
internal static class SparseDigits
{
    public static Digit[] Of(GaussianInteger value, CancellationToken cancellation)
    {
        var lattice = new ExpansionLattice(value, cancellation);
        var choices = ChooseUnits(lattice, cancellation);
        var digits = new Digit[lattice.Length];
        for (int power = 0, carry = Carries.Zero; power < digits.Length; power++)
        {
            // Parity leaves no choice between 0 and a unit.
            if (!lattice.TryWrite(power, carry, Digit.Zero, out var next))
            {
                digits[power] = DigitMath.PowerOfI((int)(choices[power] >> Slot(carry)));
                lattice.TryWrite(power, carry, digits[power], out next);
            }

            carry = next;
        }

        return digits;
    }

    /// <summary>From the leading end: for each power and carry, the unit after which the rest weighs least.</summary>
    private static ulong[] ChooseUnits(ExpansionLattice lattice, CancellationToken cancellation)
    {
        var choices = new ulong[lattice.Length];
        var (weights, weightsAbove) = (new int[Carries.Count], new int[Carries.Count]);
        for (var power = lattice.Length - 1; power >= 0; power--)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var rest = lattice.LiveCarries(power); rest != 0;)
            {
                var carry = Carries.Take(ref rest);
                if (lattice.TryWrite(power, carry, Digit.Zero, out var next))
                {
                    weights[carry] = weightsAbove[next];
                    continue;
                }

                var (least, best) = (int.MaxValue, 0);
                for (var turns = 0; turns < 4; turns++)
                {
                    var fits = lattice.TryWrite(power, carry, DigitMath.PowerOfI(turns), out next);
                    if (fits && weightsAbove[next] < least)
                    {
                        (least, best) = (weightsAbove[next], turns);
                    }
                }

                weights[carry] = least + 1;
                choices[power] |= (ulong)best << Slot(carry);
            }

            (weights, weightsAbove) = (weightsAbove, weights);
        }

        return choices;
    }

    // Neighbouring cells differ in parity, so at one power only one of them needs a unit, and they share two bits.
    private static int Slot(int carry) => carry & ~1;
}

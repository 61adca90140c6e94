using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The paper's expansion in linear time: <see cref="PaperStep"/> at each bit, from the leading one down.
/// </summary>
internal static class PaperDigits
{
    // The term u·2^k(1+i)^r is the digit u/i^k at the power 2k+r. This holds u/i^k at 8·(k mod 4) + u.
    private static readonly Digit[] DigitOfTerm =
    [
        .. Enumerable.Range(0, 32).Select(index => Turned(term: index % 8, k: index / 8)),
    ];

    /// <summary>The digits, lowest power first.</summary>
    [MethodImpl(Jit.Hot)]
    public static Digit[] Of(GaussianInteger z)
    {
        if (MinimalEuclidean.PhiOrNull(z) is not { } phi)
        {
            return [];
        }

        var digits = new Digit[phi + 1];
        var digitOfTerm = DigitOfTerm;
        var k = phi / 2;
        var bits = new QuadBits(z, k + 1);
        var state = StepTable.StateOf(bits.Heads(k + 1));
        while (k >= bits.Floor)
        {
            var (tails, unit, lowest) = bits.TailsBelow(k);
            var table = StepTable.For(tails, unit);
            for (; k >= lowest; k--)
            {
                var terms = table.Step(ref state, bits.At(k));
                var turn = 8 * (k & 3);

                // If phi is even, the first odd term is 0, and the even digit overwrites it.
                digits[Math.Min((2 * k) + 1, phi)] = digitOfTerm[turn + (terms >> 3)];
                digits[2 * k] = digitOfTerm[turn + (terms & 7)];
            }
        }

        return digits;
    }

    private static Digit Turned(int term, int k) => term == 0 ? Digit.Zero : DigitMath.PowerOfI(term - 1 - k);
}

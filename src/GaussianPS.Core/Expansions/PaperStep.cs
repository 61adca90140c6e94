namespace GaussianPS;

/// <summary>
/// One step of the paper's expansion. With 2^j divided out, what remains at power n lies in octagon n, and it needs a
/// term there unless it lies in octagon n − 1. That test and the choice of term compare only a, b, a+b and a−b with
/// numbers near multiples of 2^k, for k = n/2. So their heads above bit k, and short tails for the rest, decide it.
/// </summary>
internal static class PaperStep
{
    /// <summary>Takes the terms at the powers 2k+1 and 2k, as multiples of 2^k(1+i) and of 2^k.</summary>
    /// <param name="heads">The four numbers divided by 2^k. The terms are subtracted from them.</param>
    /// <param name="tails">What stands for the bits below k.</param>
    /// <param name="unit">What stands for 2^k beside those tails.</param>
    public static (Digit Odd, Digit Even) TakeTerms(ref Quad heads, Quad tails, int unit)
    {
        // In units of 2^k, w_(2k−1), w_2k and w_(2k+1) are 2, 3 and 4.
        var z = heads.Then(unit, tails);
        var odd = IsInOctagon(z, (3 * unit) - 2, (4 * unit) - 3) ? Digit.Zero : OddTerm(z);
        var (x, y) = odd.Parts();
        heads = heads.Minus(x - y, x + y);

        z = heads.Then(unit, tails);
        var even = IsInOctagon(z, (2 * unit) - 2, (3 * unit) - 3) ? Digit.Zero : EvenTerm(z);
        (x, y) = even.Parts();
        heads = heads.Minus(x, y);
        return (odd, even);
    }

    // |a| + |b| = max(|a+b|, |a−b|).
    private static bool IsInOctagon(Quad z, int maxBound, int sumBound) =>
        Math.Max(Math.Abs(z.A), Math.Abs(z.B)) <= maxBound
        && Math.Max(Math.Abs(z.Sum), Math.Abs(z.Difference)) <= sumBound;

    // The cases are the paper's, and the first that matches wins: |b| ≤ a, |b| ≤ −a, |a| ≤ −b.
    private static Digit EvenTerm(Quad z) => FirstMatch(z.Sum, z.Difference, thirdCase: z.Sum < 0);

    // a, b ≥ 0; a, b ≤ 0; a ≥ 0.
    private static Digit OddTerm(Quad z) => FirstMatch(z.A, z.B, thirdCase: z.A > 0);

    private static Digit FirstMatch(int p, int q, bool thirdCase) => (p, q) switch
    {
        ( >= 0, >= 0) => Digit.One,
        ( <= 0, <= 0) => Digit.MinusOne,
        _ => thirdCase ? Digit.MinusI : Digit.I,
    };
}

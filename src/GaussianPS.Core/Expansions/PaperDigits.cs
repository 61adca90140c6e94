namespace GaussianPS;

/// <summary>
/// The paper's expansion in linear time. With 2^j divided out, what remains at power n lies in octagon n, and it
/// needs a term there unless it lies in octagon n − 1. That test and the choice of term compare only a, b, a+b and
/// a−b with numbers near multiples of 2^(n/2), so a <see cref="BitWindow"/> on each of the four decides them.
/// </summary>
internal static class PaperDigits
{
    /// <summary>The digits, lowest power first.</summary>
    public static Digit[] Of(GaussianInteger z)
    {
        if (MinimalEuclidean.PhiOrNull(z) is not { } phi)
        {
            return [];
        }

        var digits = new Digit[phi + 1];
        var j = BitMath.TrailingZeros(z);
        var (real, imaginary) = (z.Real >> j, z.Imaginary >> j);
        var top = phi - (2 * j);
        var a = new BitWindow(real, top / 2);
        var b = new BitWindow(imaginary, top / 2);
        var sum = new BitWindow(real + imaginary, top / 2);
        var difference = new BitWindow(real - imaginary, top / 2);

        for (var n = top; n >= 0; n--)
        {
            var odd = n & 1;
            if (odd == 1 && n < top)
            {
                a.MoveDown();
                b.MoveDown();
                sum.MoveDown();
                difference.MoveDown();
            }

            // In units of 2^(n/2), w_(n−1) is 2 or 3 and w_n is 3 or 4. And |a| + |b| = max(|a+b|, |a−b|).
            if (IsWithin(a.Value, b.Value, ((2 + odd) * a.Unit) - 2) && IsWithin(sum.Value, difference.Value, ((3 + odd) * a.Unit) - 3))
            {
                continue;
            }

            var turns = odd == 1 ? OddTermTurns(a.Value, b.Value) : EvenTermTurns(sum.Value, difference.Value);
            var power = n + (2 * j);
            var digit = digits[power] = DigitMath.PowerOfI(turns - (power / 2));
            var (x, y) = digit.TermDirection(power);
            a.Head -= x;
            b.Head -= y;
            sum.Head -= x + y;
            difference.Head -= x - y;
        }

        return digits;
    }

    private static bool IsWithin(int p, int q, int bound) => (uint)(p + bound) <= 2 * bound & (uint)(q + bound) <= 2 * bound;

    // The term is i^turns·2^k. The cases are the paper's, and the first that matches wins: |b| ≤ a, |b| ≤ −a, |a| ≤ −b.
    private static int EvenTermTurns(int sum, int difference) => (sum, difference) switch
    {
        ( >= 0, >= 0) => 0,
        ( <= 0, <= 0) => 2,
        ( < 0, _) => 3,
        _ => 1,
    };

    // The term is i^turns·2^k(1+i).
    private static int OddTermTurns(int a, int b) => (a, b) switch
    {
        ( >= 0, >= 0) => 0,
        ( <= 0, <= 0) => 2,
        ( > 0, _) => 3,
        _ => 1,
    };
}

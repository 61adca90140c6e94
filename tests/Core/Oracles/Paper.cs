namespace GaussianPS.Tests;

/// <summary>The paper's theorem and loop, written plainly and slowly.</summary>
internal static class Paper
{
    public static BigInteger W(int n) => (n % 2 == 0 ? 3 : 4) * BigInteger.Pow(2, n / 2);

    public static bool InOctagon(int n, BigInteger a, BigInteger b) =>
        BigInteger.Max(BigInteger.Abs(a), BigInteger.Abs(b)) <= W(n) - 2
        && BigInteger.Abs(a) + BigInteger.Abs(b) <= W(n + 1) - 3;

    public static bool InS(int n, BigInteger a, BigInteger b) => !(a.IsEven && b.IsEven) && InOctagon(n, a, b);

    public static bool InD(int n, BigInteger a, BigInteger b) => !(a + b).IsEven && InOctagon(n, a, b);

    /// <summary>phi, with -1 for 0.</summary>
    public static int Phi(BigInteger a, BigInteger b)
    {
        if (a.IsZero && b.IsZero)
        {
            return -1;
        }

        var j = 0;
        for (; a.IsEven && b.IsEven; j++)
        {
            (a, b) = (a / 2, b / 2);
        }

        var max = BigInteger.Max(BigInteger.Abs(a), BigInteger.Abs(b));
        var m = Math.Max(0, (2 * (int)max.GetBitLength()) - 10);
        while (max > W(m) - 2)
        {
            m++;
        }

        return m + (2 * j) + (BigInteger.Abs(a) + BigInteger.Abs(b) <= W(m + 1) - 3 ? 0 : 1);
    }

    public static int Phi(GaussianInteger z) => Phi(z.Real, z.Imaginary);

    public static string Digits(BigInteger a, BigInteger b)
    {
        var digits = Enumerable.Repeat("0", Phi(a, b) + 1).ToArray();
        for (var n = Phi(a, b); n >= 0; n = Phi(a, b))
        {
            var term = LeadingTerm(n, a, b);
            a -= term.X * BigInteger.Pow(2, n / 2);
            b -= term.Y * BigInteger.Pow(2, n / 2);

            // (1+i)^8 = 16 is real, so only n mod 8 decides the direction of (1+i)^n.
            var power = Enumerable.Repeat((X: 1, Y: 1), n % 8).Aggregate((X: 1, Y: 0), Definition.Times);
            var direction = (Math.Sign(power.X), Math.Sign(power.Y));
            var (x, y) = Definition.Digits.Single(digit => Definition.Times(digit, direction) == term);
            digits[^(n + 1)] = (x + y < 0 ? "-" : "") + (x == 0 ? "i" : "1");
        }

        return $"[{string.Join(' ', digits)}]";
    }

    private static (int X, int Y) LeadingTerm(int n, BigInteger a, BigInteger b) => (n % 2) switch
    {
        0 when BigInteger.Abs(b) <= a => (1, 0),
        0 when BigInteger.Abs(b) <= -a => (-1, 0),
        0 when BigInteger.Abs(a) <= -b => (0, -1),
        0 => (0, 1),
        _ when a >= 0 && b >= 0 => (1, 1),
        _ when a <= 0 && b <= 0 => (-1, -1),
        _ when a >= 0 => (1, -1),
        _ => (-1, 1),
    };
}

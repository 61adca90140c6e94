namespace GaussianPS.Tests;

/// <summary>
/// Random arithmetic, evaluated as it is built, and written with only the parentheses that precedence needs.
/// </summary>
internal static class RandomArithmetic
{
    private const int Sum = 0, Product = 1, Signed = 2, Power = 3, Atom = 4;

    public static (string Text, (BigInteger X, BigInteger Y) Value, int Level) Next(Random random, int depth)
    {
        if (depth == 0)
        {
            var n = BigInteger.Abs(random.NextInteger(random.Next(4) == 0 ? 150 : 4));
            return random.Next(3) switch
            {
                0 => ($"{n}", (n, 0), Atom),
                1 => ($"{n}i", (0, n), Product),
                _ => ("i", (0, 1), Atom),
            };
        }

        var (left, right) = (Next(random, depth - 1), Next(random, random.Next(depth)));
        var (p, q, exponent) = (left.Value, right.Value, random.Next(depth == 1 ? 200 : 4));
        var space = random.Next(2) == 0 ? " " : "";
        string Left(int level) => left.Level < level ? $"({left.Text})" : left.Text;
        string Right(int level) => right.Level < level ? $"({right.Text})" : right.Text;
        return random.Next(5) switch
        {
            0 => ($"{Left(Sum)}{space}+{space}{Right(Product)}", (p.X + q.X, p.Y + q.Y), Sum),
            1 => ($"{Left(Sum)}{space}-{space}{Right(Product)}", (p.X - q.X, p.Y - q.Y), Sum),
            2 => ($"{Left(Product)}{space}*{space}{Right(Signed)}", Times(p, q), Product),
            3 => ($"-{Left(Power)}", (-p.X, -p.Y), Signed),
            _ => ($"{Left(Atom)}{(space == "" ? "^" : " ** ")}{exponent}", Raise(p, exponent), Power),
        };
    }

    private static (BigInteger, BigInteger) Raise((BigInteger X, BigInteger Y) p, int exponent) =>
        Enumerable.Repeat(p, exponent).Aggregate((BigInteger.One, BigInteger.Zero), Times);

    private static (BigInteger, BigInteger) Times((BigInteger X, BigInteger Y) p, (BigInteger X, BigInteger Y) q) =>
        ((p.X * q.X) - (p.Y * q.Y), (p.X * q.Y) + (p.Y * q.X));
}

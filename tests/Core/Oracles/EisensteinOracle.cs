using Big = (System.Numerics.BigInteger A, System.Numerics.BigInteger B);
using Point = (int A, int B);

namespace GaussianPS.Tests;

/// <summary>phi on Z[ω] three ways, none of which uses base 3 or carries.</summary>
internal static class EisensteinOracle
{
    /// <summary>The digits in their fixed order.</summary>
    public static readonly (string Name, Point Value)[] Digits =
        [
            ("0", (0, 0)), ("1", (1, 0)), ("-w2", (1, 1)), ("w", (0, 1)),
            ("-1", (-1, 0)), ("w2", (-1, -1)), ("-w", (0, -1)),
        ];

    public static IEnumerable<Point> Square(int radius) => Definition.Square(radius).Select(p => (p.X, p.Y));

    /// <summary>B_0, B_1 and so on, by the definition: each is the digits plus (1−ω) times the one before.</summary>
    public static IEnumerable<HashSet<Point>> Sets()
    {
        HashSet<Point> set = [(0, 0)];
        while (true)
        {
            var shifted = set.Select(z => Times(z, (1, -1)));
            set = [.. from z in shifted from d in Digits select (z.A + d.Value.A, z.B + d.Value.B)];
            yield return set;
        }
    }

    /// <summary>
    /// Motzkin's construction: level n is every new b whose residue classes all have a member in the earlier levels.
    /// </summary>
    public static IEnumerable<HashSet<Point>> MotzkinLevels()
    {
        List<Point> earlier = [(0, 0)];
        while (true)
        {
            // b has Norm(b) classes, and Norm(b) is at least 3/4 of either part squared.
            var candidates = Square((int)Math.Sqrt(earlier.Count * 4 / 3.0)).Except(earlier);
            var level = candidates.Where(b => Covers(earlier, b)).ToHashSet();
            yield return level;
            earlier.AddRange(level);
        }
    }

    /// <summary>The fewest digits, by keeping every quotient that so many can leave.</summary>
    public static int Length(Big z)
    {
        var length = 0;
        for (HashSet<Big> quotients = [z]; !quotients.Contains((0, 0)); length++)
        {
            quotients = [.. quotients.SelectMany(Steps).Select(step => step.Quotient)];
        }

        return length;
    }

    /// <summary>From the lowest digit up, the first digit that still allows the minimal length.</summary>
    public static string FirstDigits(Big z)
    {
        List<string> names = [];
        for (var left = Length(z); left > 0; left--)
        {
            (var name, z) = Steps(z).First(step => Length(step.Quotient) < left);
            names.Insert(0, name);
        }

        return $"[{string.Join(" ", names)}]";
    }

    private static IEnumerable<(string Name, Big Quotient)> Steps(Big z) =>
        from digit in Digits
        let a = z.A - digit.Value.A
        let b = z.B - digit.Value.B
        where (a + b) % 3 == 0
        select (digit.Name, (((2 * a) - b) / 3, (a + b) / 3));

    private static Point Times(Point p, Point q) =>
        ((p.A * q.A) - (p.B * q.B), (p.A * q.B) + (p.B * q.A) - (p.B * q.B));

    private static bool Covers(List<Point> values, Point b)
    {
        var norm = (b.A * b.A) - (b.A * b.B) + (b.B * b.B);
        int Reduce(int x) => ((x % norm) + norm) % norm;
        var scaled = values.Select(value => Times(value, (b.A - b.B, -b.B)));
        return scaled.Select(p => (Reduce(p.A), Reduce(p.B))).Distinct().Count() == norm;
    }
}

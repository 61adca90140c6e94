namespace GaussianPS.Tests;

/// <summary>B_n straight from its definition as a set of sums. It uses no formula and no product code.</summary>
internal static class Definition
{
    public const int MaxN = 12;

    public static readonly (int X, int Y)[] Digits = [(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)];

    /// <summary>The least n for each member of B_12, with -1 for 0.</summary>
    public static readonly Dictionary<(int X, int Y), int> LeastDegree = Enumerate();

    public static HashSet<(int X, int Y)> B(int n) =>
        [.. LeastDegree.Where(entry => entry.Value <= n).Select(entry => entry.Key)];

    public static (int X, int Y) Times((int X, int Y) p, (int X, int Y) q) =>
        ((p.X * q.X) - (p.Y * q.Y), (p.X * q.Y) + (p.Y * q.X));

    public static IEnumerable<(int X, int Y)> Square(int radius) =>
        from x in Enumerable.Range(-radius, (2 * radius) + 1)
        from y in Enumerable.Range(-radius, (2 * radius) + 1)
        select (x, y);

    /// <summary>
    /// Every string of this many digits, leading digit first, with its value. The lowest digit changes slowest.
    /// </summary>
    public static IEnumerable<(string Text, (int X, int Y) Value)> Strings(int length)
    {
        string[] names = ["0", "1", "i", "-1", "-i"];
        if (length == 0)
        {
            return [("", (0, 0))];
        }

        var rests = Strings(length - 1).ToList();
        return from k in Enumerable.Range(0, 5)
               from rest in rests
               let shifted = Times(rest.Value, (1, 1))
               select ($"{rest.Text} {names[k]}".Trim(), (shifted.X + Digits[k].X, shifted.Y + Digits[k].Y));
    }

    private static Dictionary<(int X, int Y), int> Enumerate()
    {
        Dictionary<(int X, int Y), int> least = new() { [(0, 0)] = -1 };
        var power = (1, 0);
        for (var n = 0; n <= MaxN; n++, power = Times(power, (1, 1)))
        {
            foreach (var (x, y) in least.Keys.ToList())
            {
                foreach (var term in Digits.Select(digit => Times(digit, power)))
                {
                    least.TryAdd((x + term.X, y + term.Y), n);
                }
            }
        }

        return least;
    }
}

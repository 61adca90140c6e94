namespace GaussianPS.Tests;

/// <summary>Motzkin's construction of the minimal Euclidean function. It uses neither the formula nor digits.</summary>
internal static class Motzkin
{
    /// <summary>Level n is every new b whose residue classes all have a member in the earlier levels.</summary>
    public static IEnumerable<HashSet<(int X, int Y)>> Levels()
    {
        List<(int X, int Y)> earlier = [(0, 0)];
        while (true)
        {
            // b has Norm(b) classes, so a larger b cannot be covered.
            var candidates = Definition.Square((int)Math.Sqrt(earlier.Count)).Except(earlier);
            var level = candidates.Where(b => Covers(earlier, b)).ToHashSet();
            yield return level;
            earlier.AddRange(level);
        }
    }

    // Two values are congruent modulo b when their products with conj(b) are congruent modulo Norm(b).
    private static bool Covers(List<(int X, int Y)> values, (int X, int Y) b)
    {
        var norm = (b.X * b.X) + (b.Y * b.Y);
        int Reduce(int x) => ((x % norm) + norm) % norm;
        var scaled = values.Select(value => Definition.Times(value, (b.X, -b.Y)));
        return scaled.Select(p => (Reduce(p.X), Reduce(p.Y))).Distinct().Count() == norm;
    }
}

namespace GaussianPS.IO;

/// <summary>B_n of the Eisenstein integers on the hexagonal lattice, with a band for each phi.</summary>
internal static class EisensteinPicture
{
    /// <summary>Over 100,000 cells and 3 MB. Past it, the cells are too small to see.</summary>
    public const int MaxN = 8;

    public static Picture Of(int n)
    {
        // The digits add up to at most 1 + √3 + ... + √3^n, and a part is at most 2/√3 times the absolute value.
        var root = Math.Sqrt(3);
        var radius = (int)Math.Ceiling((Math.Pow(root, n + 1) - 1) / (root - 1) * 2 / root);
        var parts = Enumerable.Range(-radius, (2 * radius) + 1).ToList();
        var rows = parts.ConvertAll(down => parts.Select(a => CellOf(a, -down, n)).ToArray());

        var (count, reach) = (0, 0.0);
        foreach (var b in parts)
        {
            foreach (var a in parts.Where(a => rows[radius - b][radius + a] != Picture.Outside))
            {
                count++;
                reach = Math.Max(reach, Math.Max(a - (b / 2.0), b * root / 2));
            }
        }

        var bands = Enumerable.Range(0, n + 1)
            .Select(phi => new Band(phi, $"phi = {phi}", Palette.Of(Coloring.Phi, phi, n + 1)));
        return new Picture($"B_{n}", count, radius, [.. bands, Band.Zero], rows)
        {
            Tiling = Tiling.Hexagons,
            Reach = (int)Math.Ceiling(reach),
        };
    }

    private static int CellOf(int a, int b, int n)
    {
        if (a == 0 && b == 0)
        {
            return Picture.Origin;
        }

        var phi = EisensteinEuclidean.Phi(a, b);
        return phi <= n ? phi : Picture.Outside;
    }
}

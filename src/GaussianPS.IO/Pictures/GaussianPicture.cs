namespace GaussianPS.IO;

/// <summary>What sorts the members of a set into bands.</summary>
internal enum Coloring
{
    Phi,
    Snowflake,
    Doily,
}

/// <summary>A set as a square of cells around 0, each with its band: its phi, or the j of its layer.</summary>
internal sealed class GaussianPicture(GaussianSet set, int n, Coloring coloring)
{
    private readonly int _radius = (int)Octagon.MaxBound(n);

    public Picture ToPicture()
    {
        var bands = Bands().ToList();
        Band BandOf(int band, int index) => new(band, NameOf(band), Palette.Of(coloring, index, bands.Count));

        var legend = bands.Select(BandOf).ToList();
        if (set == GaussianSet.B)
        {
            legend.Add(Band.Zero);
        }

        return new Picture(GaussianSets.Name(set, n), GaussianSets.Count(set, n), _radius, legend, Rows());
    }

    /// <summary>The bands that have members, rising.</summary>
    private IEnumerable<int> Bands() => (coloring, set) switch
    {
        (Coloring.Phi, GaussianSet.Level) => [n],
        (Coloring.Phi, _) or (Coloring.Doily, GaussianSet.B or GaussianSet.Level) => Enumerable.Range(0, n + 1),
        (Coloring.Snowflake, GaussianSet.B or GaussianSet.Level) => Enumerable.Range(0, (n / 2) + 1),
        (Coloring.Doily, GaussianSet.S) when n > 0 => [0, 1],
        _ => [0],
    };

    private string NameOf(int band) => coloring switch
    {
        Coloring.Phi => $"phi = {band}",
        Coloring.Snowflake => new Layers(2 * band).SnowflakeName(n),
        _ => new Layers(band).DoilyName(n),
    };

    private IEnumerable<int[]> Rows()
    {
        var real = Enumerable.Range(-_radius, (2 * _radius) + 1).Select(a => (long)a).ToArray();
        var imaginary = new long[real.Length];
        var cells = new int[real.Length];
        for (var b = _radius; b >= -_radius; b--)
        {
            FillRow(real, imaginary, b, cells);
            yield return cells;
        }
    }

    private void FillRow(long[] real, long[] imaginary, long b, int[] cells)
    {
        for (var k = 0; k < imaginary.Length; k++)
        {
            imaginary[k] = b;
        }

        MinimalEuclidean.Phi(real, imaginary, cells);
        for (var k = 0; k < cells.Length; k++)
        {
            cells[k] = CellOf(real[k], b, cells[k] == PhiFormula.AtZero ? null : cells[k]);
        }
    }

    private int CellOf(long a, long b, int? phi)
    {
        if (!GaussianSets.Contains(set, n, phi, (a & 1) == 0, (b & 1) == 0))
        {
            return Picture.Outside;
        }

        return (phi, coloring) switch
        {
            (null, _) => Picture.Origin,
            (_, Coloring.Phi) => phi.Value,
            (_, Coloring.Snowflake) => Layers.Of(a, b).Snowflake,
            _ => Layers.Of(a, b).Doily,
        };
    }
}

namespace GaussianPS.IO;

/// <summary>What sorts the members of a set into bands.</summary>
internal enum Coloring
{
    Phi,
    Snowflake,
    Doily,
}

/// <summary>A set as a square of cells around 0, each with its band: its phi, or the j of its layer.</summary>
internal sealed record SetRaster(GaussianSet Set, int N, Coloring Coloring)
{
    /// <summary>The cell of a point that is not in the set.</summary>
    public const int Outside = -1;

    /// <summary>The cell of 0 in B_n, which has no phi and no layer.</summary>
    public const int Origin = -2;

    public int Radius => (int)Octagon.MaxBound(N);

    public int Side => (2 * Radius) + 1;

    /// <summary>The bands that have members, rising.</summary>
    public IEnumerable<int> Bands => (Coloring, Set) switch
    {
        (Coloring.Phi, GaussianSet.Level) => [N],
        (Coloring.Phi, _) or (Coloring.Doily, GaussianSet.B or GaussianSet.Level) => Enumerable.Range(0, N + 1),
        (Coloring.Snowflake, GaussianSet.B or GaussianSet.Level) => Enumerable.Range(0, (N / 2) + 1),
        (Coloring.Doily, GaussianSet.S) when N > 0 => [0, 1],
        _ => [0],
    };

    public string BandName(int band) => Coloring switch
    {
        Coloring.Phi => $"phi = {band}",
        Coloring.Snowflake => new Layers(2 * band).SnowflakeName(N),
        _ => new Layers(band).DoilyName(N),
    };

    /// <summary>The rows from the top down, each by rising real part. One array is reused for them all.</summary>
    public IEnumerable<int[]> Rows()
    {
        var radius = Radius;
        var real = Enumerable.Range(-radius, Side).Select(a => (long)a).ToArray();
        var imaginary = new long[real.Length];
        var cells = new int[real.Length];
        for (var b = radius; b >= -radius; b--)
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
            var phi = cells[k] == PhiFormula.AtZero ? (int?)null : cells[k];
            cells[k] = !GaussianSets.Contains(Set, N, phi, (real[k] & 1) == 0, (b & 1) == 0) ? Outside
                : phi is null ? Origin
                : Coloring == Coloring.Phi ? cells[k]
                : Coloring == Coloring.Snowflake ? Layers.Of(real[k], b).Snowflake
                : Layers.Of(real[k], b).Doily;
        }
    }
}

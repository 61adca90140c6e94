namespace GaussianPS.IO;

/// <summary>A line of the legend.</summary>
/// <param name="Cell">What the cells of this band hold in <see cref="Picture.Rows"/>.</param>
/// <param name="Label">Its name, with ^ and _ before an exponent and an index.</param>
/// <param name="Color">Its colour.</param>
internal sealed record Band(int Cell, string Label, Color Color);

/// <summary>A set with a colour and a label for each band: all that the terminal, SVG and PNG need to draw it.</summary>
internal sealed class Picture(SetRaster raster)
{
    public string Name => GaussianSets.Name(raster.Set, raster.N);

    public BigInteger PointCount => GaussianSets.Count(raster.Set, raster.N);

    public int Radius { get; } = raster.Radius;

    public int Side { get; } = raster.Side;

    public List<Band> Legend { get; } = LegendOf(raster);

    public IEnumerable<int[]> Rows() => raster.Rows();

    private static List<Band> LegendOf(SetRaster raster)
    {
        var bands = raster.Bands.ToList();
        var legend = bands.Select((band, index) => new Band(band, raster.BandName(band), Palette.Of(raster.Coloring, index, bands.Count))).ToList();
        if (raster.Set == GaussianSet.B)
        {
            legend.Add(new Band(SetRaster.Origin, "zero", Palette.Origin));
        }

        return legend;
    }
}

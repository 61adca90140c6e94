namespace GaussianPS.IO;

/// <summary>A line of the legend.</summary>
/// <param name="Cell">What the cells of this band hold in <see cref="Picture.Rows"/>.</param>
/// <param name="Label">Its name, with ^ and _ before an exponent and an index.</param>
/// <param name="Color">Its colour.</param>
internal sealed record Band(int Cell, string Label, Color Color)
{
    public static Band Zero { get; } = new(Picture.Origin, "zero", Palette.Origin);
}

/// <summary>
/// A set with a colour and a label for each band: all that the terminal, SVG and PNG need to draw it.
/// </summary>
/// <param name="Name">The name of the set.</param>
/// <param name="PointCount">Its size.</param>
/// <param name="Radius">The greatest magnitude of a part.</param>
/// <param name="Legend">Its bands.</param>
/// <param name="Rows">
/// Each point's band, by falling second part and then rising first part. A row may be reused.
/// </param>
internal sealed record Picture(
    string Name, BigInteger PointCount, int Radius, List<Band> Legend, IEnumerable<int[]> Rows)
{
    /// <summary>The cell of a point that is not in the set.</summary>
    public const int Outside = -1;

    /// <summary>The cell of 0 in B_n, which has no phi and no layer.</summary>
    public const int Origin = -2;

    public int Side => (2 * Radius) + 1;

    public Tiling Tiling { get; init; } = Tiling.Squares;

    /// <summary>How far the points reach along the real and the imaginary axis.</summary>
    public int Reach { get; init; } = Radius;
}

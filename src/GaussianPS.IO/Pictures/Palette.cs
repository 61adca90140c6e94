namespace GaussianPS.IO;

/// <summary>
/// Colours along viridis (Stéfan van der Walt and Nathaniel Smith, CC0). Its lightness rises steadily, so the bands
/// keep their order for colour-blind readers and in greyscale.
/// </summary>
internal static class Palette
{
    public static readonly Color Paper = Color.FromHex(0xFFFFFF);
    public static readonly Color Black = Color.FromHex(0x000000);

    /// <summary>The vermilion of Okabe and Ito's colour-blind palette.</summary>
    public static readonly Color Origin = Color.FromHex(0xD55E00);

    private const double Darkest = 0.14;
    private const double Falloff = 0.8;

    private static readonly Color[] Stops =
        Array.ConvertAll(
            [0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725], Color.FromHex);

    /// <summary>
    /// The colour of one of several bands. The largest band is darkest, so that the lace shows against the paper.
    /// </summary>
    public static Color Of(Coloring coloring, int index, int count)
    {
        // Each band has about half the area of the one before, so the first few get most of the range.
        // An even share keeps the smallest bands apart.
        var rank = coloring == Coloring.Phi ? count - 1 - index : index;
        var steps = Math.Max(2, count - 1);
        var weighted = (1 - Math.Pow(Falloff, rank)) / (1 - Math.Pow(Falloff, steps));
        return At(Darkest + ((1 - Darkest) * ((0.75 * weighted) + (0.25 * rank / steps))));
    }

    private static Color At(double position)
    {
        var scaled = position * (Stops.Length - 1);
        var stop = Math.Min((int)scaled, Stops.Length - 2);
        return Stops[stop].Toward(Stops[stop + 1], scaled - stop);
    }
}

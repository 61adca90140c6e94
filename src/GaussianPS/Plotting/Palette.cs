namespace GaussianPS.Plotting;

/// <summary>
/// Colours along viridis (Stéfan van der Walt and Nathaniel Smith, CC0). Its lightness rises steadily, so the bands
/// keep their order for colour-blind readers and in greyscale.
/// </summary>
internal static class Palette
{
    public static readonly Color Paper = Color.FromHex(0xFFFFFF);
    public static readonly Color Origin = Color.FromHex(0x000000);

    private static readonly Color[] Stops =
        Array.ConvertAll([0x440154, 0x472D7B, 0x3B528B, 0x2C728E, 0x21918C, 0x28AE80, 0x5EC962, 0xADDC30, 0xFDE725], Color.FromHex);

    /// <summary>The colour of one of several bands. Inner levels and rare layers are dark, as in the paper.</summary>
    public static Color Of(Coloring coloring, int index, int count)
    {
        if (count == 1)
        {
            return Stops[3];
        }

        // Each band covers about half the area of its neighbour, so the few largest get most of the range.
        var rank = coloring == Coloring.Phi ? count - 1 - index : index;
        var ratio = coloring == Coloring.Phi ? 0.86 : 0.6;
        var darkness = (1 - Math.Pow(ratio, rank)) / (1 - Math.Pow(ratio, count - 1));

        // An even share keeps the smallest bands apart. The palest yellow is left out, as it fades into white paper.
        darkness = (0.75 * darkness) + (0.25 * rank / (count - 1));
        return At((coloring == Coloring.Phi ? 0.95 : 0.8) * (1 - darkness));
    }

    private static Color At(double position)
    {
        var scaled = position * (Stops.Length - 1);
        var stop = Math.Min((int)scaled, Stops.Length - 2);
        return Stops[stop].Toward(Stops[stop + 1], scaled - stop);
    }
}

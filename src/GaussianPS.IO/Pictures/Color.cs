namespace GaussianPS.IO;

internal readonly record struct Color(int Red, int Green, int Blue)
{
    public string Hex => $"#{Red:x2}{Green:x2}{Blue:x2}";

    /// <summary>Whether white text reads better on it than black, by the luma weights of Rec. 601.</summary>
    public bool IsDark => (299 * Red) + (587 * Green) + (114 * Blue) < 140_000;

    public static Color FromHex(int rgb) => new(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);

    public Color Toward(Color other, double share) =>
        new(Mix(Red, other.Red, share), Mix(Green, other.Green, share), Mix(Blue, other.Blue, share));

    private static int Mix(int from, int to, double share) => (int)Math.Round(from + ((to - from) * share));
}

using System.Globalization;

namespace GaussianPS.IO;

/// <summary>
/// Draws a picture as lines of text. A cell is two characters wide, which looks square, and shows its band's digit.
/// </summary>
internal static class TerminalDrawing
{
    /// <summary>Up to here, each band has a single digit.</summary>
    public const int MaxN = 9;

    private const int Margin = 5;

    public static int Width(int n) => Margin + (2 * ((2 * (int)Octagon.MaxBound(n)) + 1)) + 1;

    public static IEnumerable<string> Lines(Picture picture, bool useColor)
    {
        var symbols = picture.Legend.ToDictionary(band => band.Cell, band => Symbol(band, useColor));
        symbols[Picture.Outside] = "  ";
        var radius = picture.Radius;

        yield return $"{picture.Name}: {picture.PointCount} points";
        yield return "";
        var b = radius;
        foreach (var row in picture.Rows)
        {
            var label = b == 0 || Math.Abs(b) == radius ? new GaussianInteger(0, b).ToString() : "";
            yield return $"{label,Margin - 1} {string.Concat(row.Select(cell => symbols[cell]))}".TrimEnd();
            b--;
        }

        var (least, greatest) = (new GaussianInteger(-radius, 0), radius.ToString(CultureInfo.InvariantCulture));
        yield return $"{least,Margin + 2}{"0".PadLeft(2 * radius)}{greatest.PadLeft(2 * radius)}";
        yield return "";
        foreach (var band in picture.Legend)
        {
            yield return $"{"",Margin}{symbols[band.Cell]}  {band.Label}";
        }
    }

    private static string Symbol(Band band, bool useColor)
    {
        var text = band.Cell == Picture.Origin ? " +" : $" {band.Cell}";
        var ink = band.Color.Toward(band.Color.IsDark ? Palette.Paper : Palette.Black, 0.55);
        return useColor ? $"\u001B[48;2;{Channels(band.Color)};38;2;{Channels(ink)}m{text}\u001B[0m" : text;
    }

    private static string Channels(Color color) => $"{color.Red};{color.Green};{color.Blue}";
}

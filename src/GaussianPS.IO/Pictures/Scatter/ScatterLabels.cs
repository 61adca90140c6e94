using System.Xml.Linq;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Writes each value at a corner of its circle: within the frame, and where it covers least.</summary>
internal static class ScatterLabels
{
    private const int MostCharacters = 24;
    private const int FontSize = 14;
    private const int CharacterWidth = 8;
    private const int Gap = 6;

    public static XElement Of(SvgSheet sheet, ScatterPlane plane, List<GaussianInteger> values)
    {
        var places = values.ConvertAll(plane.PlaceOf);
        var taken = places.ConvertAll(place => new Box(place.X - Gap, place.Y - Gap, 2 * Gap, 2 * Gap));
        var frame = new Box(sheet.Left, sheet.Top, PlotSize, PlotSize);

        // A rim of paper keeps a label readable over a line.
        var group = Element(
            "g",
            ("id", "labels"), ("font-size", FontSize), ("pointer-events", "none"),
            ("stroke", Palette.Paper.Hex), ("stroke-width", 3), ("paint-order", "stroke"));
        for (var k = 0; k < values.Count; k++)
        {
            var text = ValueText.Shortened(values[k].Parts, Ring.Gaussian, MostCharacters);
            var corners = Corners(places[k].X, places[k].Y, CharacterWidth * text.Length);
            var box = corners.OrderByDescending(frame.Holds).ThenBy(corner => taken.Sum(corner.Overlap)).First();
            var isRight = box.Left > places[k].X;
            taken.Add(box);
            group.Add(Text(isRight ? box.Left : box.Right, box.Bottom - 2, isRight ? "start" : "end", text));
        }

        return group;
    }

    private static Box[] Corners(double x, double y, int width) =>
    [
        new(x + Gap, y - Gap - FontSize, width, FontSize),
        new(x + Gap, y + Gap, width, FontSize),
        new(x - Gap - width, y - Gap - FontSize, width, FontSize),
        new(x - Gap - width, y + Gap, width, FontSize),
    ];

    private sealed record Box(double Left, double Top, int Width, int Height)
    {
        public double Right => Left + Width;

        public double Bottom => Top + Height;

        public bool Holds(Box other) =>
            other.Left >= Left && other.Right <= Right && other.Top >= Top && other.Bottom <= Bottom;

        public double Overlap(Box other) => Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left))
            * Math.Max(0, Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top));
    }
}

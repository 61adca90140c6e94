using System.Xml.Linq;
using static System.FormattableString;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Draws a user's own values on a sheet, as a circle each.</summary>
internal static class ScatterFigure
{
    private const string LineInk = "#6b6b6b";

    public static void Write(Stream stream, ScatterValues gathered, ScatterOptions options, CancellationToken stop)
    {
        var values = gathered.Distinct;
        var bands = PhiBands.Of(values);
        var longestLabel = bands.Max(band => band.Band.Label.Length);
        var sheet = new SvgSheet(options.Title, left: 130, legendWidth: Math.Max(170, 50 + (9 * longestLabel)));
        ScatterPlane plane = options.IsLogarithmic ? new LogPlane(sheet, values) : new LinearPlane(sheet, values);

        // The low phis and 0 are fewest, so they are drawn last, where nothing hides them.
        var drawn = bands.OrderByDescending(band => band.Band.Cell);
        var radius = Math.Round(Math.Min(5, Math.Max(1, 150 / Math.Sqrt(values.Count))), 1);
        var circles = drawn.SelectMany(band => band.Values.Select(value =>
        {
            stop.ThrowIfCancellationRequested();
            return Circle(value, plane.PlaceOf(value), band.Band.Color, radius);
        }));

        sheet.Write(
            stream,
            gathered.Name,
            plane.Axes(),
            options.Joins ? Line(values.ConvertAll(plane.PlaceOf), gathered.Order) : null,
            CircleGroup(radius).With(circles),
            options.Annotates ? ScatterLabels.Of(sheet, plane, values) : null,
            sheet.Legend(heading: null, gathered.Name, bands.ConvertAll(band => band.Band)));
        stop.ThrowIfCancellationRequested();
    }

    /// <summary>An outline lets a pale circle show against the paper, but would blacken small ones.</summary>
    private static XElement CircleGroup(double radius) => radius >= 3
        ? Element("g", ("id", "values"), ("stroke", Ink), ("stroke-width", 0.6))
        : Element("g", ("id", "values"));

    private static XElement Circle(GaussianInteger value, (double X, double Y) place, Color color, double radius)
    {
        var name = MinimalEuclidean.PhiOrNull(value) is { } phi ? $"{value}: phi = {phi}" : "0";
        return Element("circle", ("cx", place.X), ("cy", place.Y), ("r", radius), ("fill", color.Hex))
            .With(Element("title").With(name));
    }

    /// <summary>An arrowhead, which stops short of the last circle, shows which way the line runs.</summary>
    private static XElement Line(List<(double X, double Y)> places, List<int> order)
    {
        var points = places.ConvertAll(place => Invariant($"{place.X},{place.Y}"));
        var line = Element("polyline", ("points", string.Join(" ", order.Select(k => points[k]))), ("fill", "none"));
        line.SetAttributeValue("stroke", LineInk);
        line.SetAttributeValue("marker-end", places.Count > 1 ? "url(#arrow)" : null);
        var arrow = Element(
            "marker",
            ("id", "arrow"), ("markerWidth", 12), ("markerHeight", 8), ("refX", 17), ("refY", 4), ("orient", "auto"));
        arrow.Add(Element("path", ("d", "M0 0L12 4L0 8z"), ("fill", LineInk)));
        return Element("g", ("id", "order")).With(arrow, line);
    }
}

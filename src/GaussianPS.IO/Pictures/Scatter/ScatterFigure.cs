using System.Xml.Linq;
using static System.FormattableString;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Draws a user's own values on a sheet, as a circle each, over a grid at the ticks.</summary>
internal sealed class ScatterFigure
{
    private const string GridInk = "#e4e4e4";
    private const string ZeroInk = "#9a9a9a";

    private readonly SvgSheet _sheet;
    private readonly ScatterAxis _real;
    private readonly ScatterAxis _imaginary;

    private ScatterFigure(SvgSheet sheet, List<GaussianInteger> values)
    {
        _sheet = sheet;
        (_real, _imaginary) = ScatterAxis.Around(values);
    }

    private int Bottom => _sheet.Top + PlotSize;

    public static string NameOf(List<GaussianInteger> values) =>
        values.Count == 1 ? "1 value" : $"{Limits.Text(values.Count)} values";

    public static void Write(Stream stream, List<GaussianInteger> values, string? title, CancellationToken cancellation)
    {
        var bands = PhiBands.Of(values);
        var longestLabel = bands.Max(band => band.Band.Label.Length);
        var sheet = new SvgSheet(title, left: 130, legendWidth: Math.Max(170, 50 + (9 * longestLabel)));
        var figure = new ScatterFigure(sheet, values);

        // The low phis and 0 are fewest, so they are drawn last, where nothing hides them.
        var drawn = bands.OrderByDescending(band => band.Band.Cell);
        var radius = Math.Round(Math.Min(5, Math.Max(1, 150 / Math.Sqrt(values.Count))), 1);
        var circles = drawn.SelectMany(band => band.Values.Select(value =>
        {
            cancellation.ThrowIfCancellationRequested();
            return figure.Circle(value, band.Band.Color, radius);
        }));

        var legend = sheet.Legend(heading: null, NameOf(values), bands.ConvertAll(band => band.Band));
        sheet.Write(stream, NameOf(values), figure.Axes(), CircleGroup(radius).With(circles), legend);
        cancellation.ThrowIfCancellationRequested();
    }

    /// <summary>An outline lets a pale circle show against the paper, but would blacken small ones.</summary>
    private static XElement CircleGroup(double radius) => radius >= 3
        ? Element("g", ("id", "values"), ("stroke", Ink), ("stroke-width", 0.6))
        : Element("g", ("id", "values"));

    private XElement Circle(GaussianInteger value, Color color, double radius)
    {
        var name = MinimalEuclidean.PhiOrNull(value) is { } phi ? $"{value}: phi = {phi}" : "0";
        var (x, y) = (X(value.Real), Y(value.Imaginary));
        return Element("circle", ("cx", x), ("cy", y), ("r", radius), ("fill", color.Hex))
            .With(Element("title").With(name));
    }

    private XElement Axes()
    {
        var (left, top, middle) = (_sheet.Left, _sheet.Top, PlotSize / 2);
        var upright = Text(0, 0, "middle", Formula(_imaginary.Caption("imaginary part")));
        upright.SetAttributeValue("transform", $"translate(32 {top + middle}) rotate(-90)");
        return Element("g", ("id", "axes"), ("stroke-width", 1)).With(
            Lines(GridInk, _real.Ticks, _imaginary.Ticks),
            Lines(ZeroInk, _real.Ticks.Where(tick => tick.IsZero), _imaginary.Ticks.Where(tick => tick.IsZero)),
            Path(Ink, $"M{left} {top}h{PlotSize}v{PlotSize}h-{PlotSize}z"),
            _real.Ticks.Select(tick => Text(X(tick), Bottom + 26, "middle", Label(_real.LabelOf(tick), 0))),
            _imaginary.Ticks.Select(tick => Text(left - 10, Y(tick) + 6, "end", Label(0, _imaginary.LabelOf(tick)))),
            Text(left + middle, Bottom + 60, "middle", Formula(_real.Caption("real part"))),
            upright);

        static object[] Label(BigInteger real, BigInteger imaginary) =>
            Formula($"{new GaussianInteger(real, imaginary)}");
    }

    private XElement Lines(string ink, IEnumerable<BigInteger> reals, IEnumerable<BigInteger> imaginaries)
    {
        var upright = reals.Select(real => Invariant($"M{X(real)} {_sheet.Top}v{PlotSize}"));
        var level = imaginaries.Select(imaginary => Invariant($"M{_sheet.Left} {Y(imaginary)}h{PlotSize}"));
        return Path(ink, string.Concat(upright.Concat(level)));
    }

    private static XElement Path(string ink, string lines) =>
        Element("path", ("d", lines), ("stroke", ink), ("fill", "none"));

    private double X(BigInteger real) => Math.Round(_sheet.Left + (PlotSize * _real.ShareOf(real)), 3);

    private double Y(BigInteger imaginary) => Math.Round(Bottom - (PlotSize * _imaginary.ShareOf(imaginary)), 3);
}

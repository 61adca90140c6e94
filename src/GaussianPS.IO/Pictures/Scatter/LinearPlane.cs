using System.Xml.Linq;
using static System.FormattableString;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Two axes of one scale, with a grid at their ticks.</summary>
internal sealed class LinearPlane : ScatterPlane
{
    private const string GridInk = "#e4e4e4";

    private readonly ScatterAxis _real;
    private readonly ScatterAxis _imaginary;

    public LinearPlane(SvgSheet sheet, List<GaussianInteger> values)
        : base(sheet) => (_real, _imaginary) = ScatterAxis.Around(values);

    public override (double X, double Y) PlaceOf(GaussianInteger value) => (X(value.Real), Y(value.Imaginary));

    public override XElement Axes()
    {
        var (left, top, middle) = (Sheet.Left, Sheet.Top, PlotSize / 2);
        return Element("g", ("id", "axes"), ("stroke-width", 1)).With(
            Lines(GridInk, _real.Ticks, _imaginary.Ticks),
            Lines(ZeroInk, _real.Ticks.Where(tick => tick.IsZero), _imaginary.Ticks.Where(tick => tick.IsZero)),
            Frame(),
            _real.Ticks.Select(tick => Text(X(tick), Bottom + 26, "middle", Label(_real.LabelOf(tick), 0))),
            _imaginary.Ticks.Select(tick => Text(left - 10, Y(tick) + 6, "end", Label(0, _imaginary.LabelOf(tick)))),
            Text(left + middle, Bottom + 60, "middle", Formula(_real.Caption("real part"))),
            Upright(32, top + middle, Formula(_imaginary.Caption("imaginary part"))));

        static object[] Label(BigInteger real, BigInteger imaginary) =>
            Formula($"{new GaussianInteger(real, imaginary)}");
    }

    private XElement Lines(string ink, IEnumerable<BigInteger> reals, IEnumerable<BigInteger> imaginaries)
    {
        var upright = reals.Select(real => Invariant($"M{X(real)} {Sheet.Top}v{PlotSize}"));
        var level = imaginaries.Select(imaginary => Invariant($"M{Sheet.Left} {Y(imaginary)}h{PlotSize}"));
        return Path(ink, string.Concat(upright.Concat(level)));
    }

    private double X(BigInteger real) => Math.Round(Sheet.Left + (PlotSize * _real.ShareOf(real)), 3);

    private double Y(BigInteger imaginary) => Math.Round(Bottom - (PlotSize * _imaginary.ShareOf(imaginary)), 3);
}

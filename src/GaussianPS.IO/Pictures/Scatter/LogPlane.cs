using System.Xml.Linq;
using static System.FormattableString;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Keeps each value's direction from 0, and moves it outwards by equal steps for equal factors.</summary>
internal sealed class LogPlane : ScatterPlane
{
    private const int UnitRadius = 40;
    private const int OuterRadius = 304;
    private const int MostSteps = 7;
    private const string RingInk = "#cccccc";

    // The rings are at every so many powers of this base.
    private readonly int _base;
    private readonly int _powersInStep;
    private readonly int _steps;

    public LogPlane(SvgSheet sheet, List<GaussianInteger> values)
        : base(sheet)
    {
        var mostBits = values.Where(value => value != 0).Select(value => Polar(value).Log2).DefaultIfEmpty().Max();
        _base = mostBits <= MostSteps ? 2 : 10;

        // A value that lies on a ring must not add another by a rounding error.
        var powers = Math.Max(1, (mostBits / Math.Log(_base, 2)) - 1e-6);
        _powersInStep = (int)ScatterAxis.RoundStep((int)Math.Ceiling(powers), MostSteps).Step;
        _steps = (int)Math.Ceiling(powers / _powersInStep);
    }

    private (double X, double Y) Centre => (Sheet.Left + (PlotSize / 2), Sheet.Top + (PlotSize / 2));

    public override (double X, double Y) PlaceOf(GaussianInteger value)
    {
        if (value == 0)
        {
            return Centre;
        }

        var (log2, angle) = Polar(value);
        var radius = RadiusAt(log2 / Math.Log(_base, 2) / _powersInStep);
        var (x, y) = (Centre.X + (radius * Math.Cos(angle)), Centre.Y - (radius * Math.Sin(angle)));
        return (Math.Round(x, 3), Math.Round(y, 3));
    }

    public override XElement Axes()
    {
        var (x, y) = Centre;
        var steps = Enumerable.Range(0, _steps + 1).ToList();
        return Element("g", ("id", "axes"), ("stroke-width", 1)).With(
            steps.Select(step => Path(RingInk, Ring(RadiusAt(step)))),
            Path(ZeroInk, Invariant($"M{x} {Sheet.Top}v{PlotSize}M{Sheet.Left} {y}h{PlotSize}")),
            Frame(),
            steps.Select(step => Text(x + 8, y + RadiusAt(step) - 6, "start", Formula(NameOf(step * _powersInStep)))),
            Text(x, Bottom + 40, "middle", "Each ring is an absolute value, on a logarithmic scale."));
    }

    /// <summary>Only the leading bits of the parts count, so a value may be far past the range of a double.</summary>
    private static (double Log2, double Angle) Polar(GaussianInteger value)
    {
        var dropped = Math.Max(0, value.Parts.Length - 60);
        var a = (double)BitMath.ShiftRight(value.Real, dropped);
        var b = (double)BitMath.ShiftRight(value.Imaginary, dropped);
        return (dropped + (Math.Log((a * a) + (b * b), 2) / 2), Math.Atan2(b, a));
    }

    private double RadiusAt(double step) => UnitRadius + ((OuterRadius - UnitRadius) * step / _steps);

    private string NameOf(int power) => power < 4 || _base == 2 ? $"{BigInteger.Pow(_base, power)}" : $"10^{power}";

    /// <summary>A ring is two arcs, so that every circle in the figure is a value.</summary>
    private string Ring(double radius)
    {
        var arc = Invariant($"A{radius:0.###} {radius:0.###} 0 0 0");
        var (left, right) = (Centre.X - radius, Centre.X + radius);
        return Invariant($"M{left:0.###} {Centre.Y}{arc} {right:0.###} {Centre.Y}{arc} {left:0.###} {Centre.Y}");
    }
}

using System.Xml.Linq;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Where a scatter plot puts its values on a sheet, and the lines that show their size.</summary>
internal abstract class ScatterPlane(SvgSheet sheet)
{
    protected const string ZeroInk = "#9a9a9a";

    protected SvgSheet Sheet => sheet;

    protected int Bottom => sheet.Top + PlotSize;

    public abstract (double X, double Y) PlaceOf(GaussianInteger value);

    public abstract XElement Axes();

    protected static XElement Path(string ink, string lines) =>
        Element("path", ("d", lines), ("stroke", ink), ("fill", "none"));

    protected XElement Frame() => Path(Ink, $"M{sheet.Left} {sheet.Top}h{PlotSize}v{PlotSize}h-{PlotSize}z");
}

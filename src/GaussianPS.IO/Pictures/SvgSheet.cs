using System.Text;
using System.Xml;
using System.Xml.Linq;
using static GaussianPS.IO.Svg;

namespace GaussianPS.IO;

/// <summary>What every SVG figure has: a square plot, with the title above it and the legend to its right.</summary>
internal sealed class SvgSheet
{
    public const int PlotSize = 640;
    public const string Ink = "#222222";

    private const int TitleLineHeight = 32;
    private const int TitleLineLength = 56;

    private readonly string _title;
    private readonly List<string> _titleLines;
    private readonly int _legendLeft;
    private readonly int _width;

    /// <param name="title">The user's text, if there is any.</param>
    /// <param name="left">The room to the left of the plot.</param>
    /// <param name="legendWidth">The room for the legend.</param>
    public SvgSheet(string? title, int left, int legendWidth)
    {
        _title = Literal(title ?? "");
        _titleLines = TextLines.Wrap(_title, TitleLineLength);
        (Left, Top) = (left, 28 + (_titleLines.Count > 0 ? (TitleLineHeight * _titleLines.Count) + 16 : 0));
        _legendLeft = left + PlotSize + 36;
        _width = _legendLeft + legendWidth;
    }

    public int Left { get; }

    public int Top { get; }

    /// <param name="stream">Takes the figure.</param>
    /// <param name="name">What the figure is called if it has no title.</param>
    /// <param name="content">The plot, its axes and its legend.</param>
    public void Write(Stream stream, string name, params XElement?[] content)
    {
        var height = Top + PlotSize + 84;
        var root = Element(
            "svg",
            ("width", _width), ("height", height), ("viewBox", $"0 0 {_width} {height}"), ("role", "img"),
            ("fill", Ink), ("font-family", "'STIX Two Text', Cambria, 'Times New Roman', serif"), ("font-size", 18));
        root.Add(
            Element("title").With(_title.Length > 0 ? _title : name),
            Element("rect", ("width", _width), ("height", height), ("fill", Palette.Paper.Hex)),
            Title(),
            content);

        var settings = new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, NewLineChars = "\n" };
        using var writer = XmlWriter.Create(stream, settings);
        root.Save(writer);
    }

    /// <param name="heading">The name of what is drawn, if it has one.</param>
    /// <param name="size">How many points are drawn, in words.</param>
    /// <param name="bands">The colours and their names.</param>
    public XElement Legend(string? heading, string size, List<Band> bands)
    {
        const int LineHeight = 30;
        var top = Top + ((PlotSize - (LineHeight * (bands.Count + 2))) / 2);
        var large = new XAttribute("font-size", 26);
        return Element("g", ("id", "legend")).With(
            heading is null ? null : Text(_legendLeft, top + 10, "start", large, Formula(heading)),
            Text(_legendLeft, top + 40, "start", size),
            bands.Select((band, index) => new[]
            {
                Element(
                    "rect",
                    ("x", _legendLeft),
                    ("y", top + (LineHeight * (index + 2))),
                    ("width", 20),
                    ("height", 20),
                    ("fill", band.Color.Hex)),
                Text(_legendLeft + 30, top + (LineHeight * (index + 2)) + 16, "start", Formula(band.Label)),
            }));
    }

    private IEnumerable<XElement> Title() => _titleLines.Select((line, index) =>
        Text(Left + (PlotSize / 2), 46 + (TitleLineHeight * index), "middle", new XAttribute("font-size", 24), line));
}

using System.Globalization;
using System.Text;
using System.Xml.Linq;
using static GaussianPS.IO.Svg;
using static GaussianPS.IO.SvgSheet;

namespace GaussianPS.IO;

/// <summary>Draws the picture of a set on a sheet, with the axes below it and to its left.</summary>
internal sealed class SvgFigure
{
    /// <summary>Nearly 4 MB. Past it, the cells are too small to see and the file is too slow to open.</summary>
    public const int MaxN = 13;

    private const int Left = 110;
    private const int AxisGap = 12;

    private readonly Picture _picture;
    private readonly double _cell;
    private readonly int _top;

    private SvgFigure(Picture picture, int top) =>
        (_picture, _cell, _top) = (picture, (double)PlotSize / ((2 * picture.Reach) + 1), top);

    public static void Write(Stream stream, Picture picture, IEnumerable<int[]> rows, string? title)
    {
        var sheet = new SvgSheet(title, Left, legendWidth: 170);
        var figure = new SvgFigure(picture, sheet.Top);
        var size = FormattableString.Invariant($"{picture.PointCount:N0} points");
        var legend = sheet.Legend(picture.Name, size, picture.Legend);
        sheet.Write(stream, picture.Name, figure.Cells(rows), figure.Axes(), legend);
    }

    /// <summary>One path a band, on the grid of the tiling.</summary>
    private XElement Cells(IEnumerable<int[]> rows)
    {
        var paths = _picture.Legend.ToDictionary(band => band.Cell, _ => new StringBuilder());
        var (b, tiling) = (_picture.Radius, _picture.Tiling);
        foreach (var row in rows)
        {
            for (var k = 0; k < row.Length; k++)
            {
                if (row[k] != Picture.Outside)
                {
                    var (x, y) = tiling.Corner(k - _picture.Radius, b);
                    paths[row[k]].AppendFormat(CultureInfo.InvariantCulture, "M{0} {1}{2}", x, y, tiling.Outline);
                }
            }

            b--;
        }

        return CellGroup().With(_picture.Legend.Select(band =>
            Element("path", ("fill", band.Color.Hex), ("d", paths[band.Cell].ToString()))
                .With(Element("title").With(band.Label))));
    }

    /// <summary>
    /// Cells that are large enough are parted by thin white lines. Smaller ones must meet without seams.
    /// </summary>
    private XElement CellGroup()
    {
        var tiling = _picture.Tiling;
        var (across, down) = (_cell * tiling.Step.X, -_cell * tiling.Step.Y);
        var (left, bottom) = (X(0) - (_cell * tiling.Offset), Y(0) + (_cell * tiling.Offset));
        var transform = FormattableString.Invariant(
            $"matrix({across:0.######} 0 0 {down:0.######} {left:0.###} {bottom:0.###})");
        var lineWidth = Math.Min(0.1, 2.5 / _cell) / tiling.Step.X;
        return _cell >= 5
            ? Element(
                "g",
                ("id", "cells"),
                ("transform", transform),
                ("stroke", Palette.Paper.Hex),
                ("stroke-width", lineWidth))
            : Element("g", ("id", "cells"), ("transform", transform), ("shape-rendering", "crispEdges"));
    }

    private XElement Axes()
    {
        var reach = _picture.Reach;

        // The bounds are near powers of 2, so the ticks are too.
        var step = 1 << Math.Max(0, BitMath.Log2((ulong)reach) - (reach < 8 ? 2 : 1));
        var ticks = Enumerable.Range(-reach, (2 * reach) + 1).Where(unit => unit % step == 0).ToList();
        var (left, bottom) = (Left - AxisGap, _top + PlotSize + AxisGap);
        string Mark(int unit) => FormattableString.Invariant($"M{X(unit):0.##} {bottom}v6M{left} {Y(unit):0.##}h-6");

        var lines = $"M{Left} {bottom}h{PlotSize}M{left} {_top}v{PlotSize}{string.Concat(ticks.Select(Mark))}";
        return Element("g", ("id", "axes")).With(
            Element("path", ("d", lines), ("stroke", Ink), ("fill", "none")),
            ticks.Select(unit => Text(X(unit), bottom + 26, "middle", Formula($"{new GaussianInteger(unit, 0)}"))),
            ticks.Select(unit => Text(left - 12, Y(unit) + 6, "end", Formula($"{new GaussianInteger(0, unit)}"))),
            Text(X(0), bottom + 54, "middle", "real part"),
            Upright(28, _top + (PlotSize / 2), "imaginary part"));
    }

    private double X(int a) => Left + (PlotSize / 2) + (a * _cell);

    private double Y(int b) => _top + (PlotSize / 2) - (b * _cell);
}

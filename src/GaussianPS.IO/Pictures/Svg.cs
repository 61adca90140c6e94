using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace GaussianPS.IO;

/// <summary>SVG elements. They are built as XML, so text stays text and numbers are written invariantly.</summary>
internal static class Svg
{
    private static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    public static XElement Element(string name, params (string Name, object Value)[] attributes)
    {
        static object Rounded(object value) => value is double number ? Math.Round(number, 6) : value;

        return new(Namespace + name, attributes.Select(pair => new XAttribute(pair.Name, Rounded(pair.Value))));
    }

    public static XElement With(this XElement element, params object?[] content)
    {
        element.Add(content);
        return element;
    }

    public static XElement Text(double x, double y, string anchor, params object[] content) =>
        Element("text", ("x", x), ("y", y), ("text-anchor", anchor)).With(content);

    /// <summary>Text that reads upwards, as the name of an upright axis does.</summary>
    public static XElement Upright(int x, int y, params object[] content) =>
        Text(0, 0, "middle", content).With(new XAttribute("transform", $"translate({x} {y}) rotate(-90)"));

    /// <summary>A user's text, with what XML cannot carry at all replaced.</summary>
    public static string Literal(string text)
    {
        const string PairOrUnusual = @"[\uD800-\uDBFF][\uDC00-\uDFFF]|[^\x20-\x7E]";
        static bool CanCarry(Match match) => match.Length == 2 || XmlConvert.IsXmlChar(match.Value[0]);

        return Regex.Replace(text, PairOrUnusual, match => CanCarry(match) ? match.Value : "\uFFFD");
    }

    /// <summary>One of our own labels, such as 2^3*S_5, set as mathematics.</summary>
    public static object[] Formula(string label)
    {
        List<object> parts = [];
        var shift = 0;
        var typeset = label.Replace("phi", "\u03C6").Replace('*', '\u2009');
        typeset = typeset.Replace('-', '\u2212').Replace(' ', '\u00A0');
        foreach (var piece in Regex.Split(typeset, @"([\^_]\d+|(?<![a-z])[BSDi](?![a-z]))"))
        {
            if (piece.Length == 0)
            {
                continue;
            }

            // dy moves the baseline for all that follows, so each piece undoes the shift of the one before.
            var wanted = piece[0] == '^' ? -6 : piece[0] == '_' ? 4 : 0;
            var span = Element("tspan").With(wanted == 0 ? piece : piece.Substring(1));
            span.SetAttributeValue("dy", wanted == shift ? null : wanted - shift);
            span.SetAttributeValue("font-size", wanted == 0 ? null : "72%");
            span.SetAttributeValue("font-style", piece is "B" or "S" or "D" or "i" ? "italic" : null);
            parts.Add(span);
            shift = wanted;
        }

        // Starting with text keeps the XML writer from indenting the pieces apart.
        return [new XText(""), .. parts];
    }
}

using System.ComponentModel;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Text for the views in GaussianPS.Format.ps1xml. It is public only because they must reach it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ViewText
{
    private const string Gap = " ... ";

    // Wider than any window. A value up to this length is shown whole, on as many lines as it takes.
    private const int LongestWhole = 400;

    /// <summary>A number within a width, with the middle of a long part left out.</summary>
    public static string Number(object? cell, int width) => Cells.Unwrap(cell) switch
    {
        var item when RingObjects.AsValue(item) is var (ring, parts) => ValueText.Shortened(parts, ring, width),
        BigInteger integer => ValueText.Shortened(integer, width),
        _ => Deserialized($"{cell}", width),
    };

    /// <summary>
    /// A number for a place that grows with the window: whole, or shortened to the width if no window holds it.
    /// </summary>
    /// <param name="cell">The number.</param>
    /// <param name="width">The room that it has in a window of 80 columns.</param>
    /// <param name="sharers">How many numbers share its line.</param>
    public static string Cell(object? cell, int width, int sharers = 1)
    {
        var text = Number(cell, LongestWhole / sharers);
        return text.Contains("...") ? Number(cell, width) : text;
    }

    /// <summary>As <see cref="Cell"/>, on lines of a fixed width. The second part starts a line of its own.</summary>
    public static string Wrapped(object? cell, int width)
    {
        var text = Cell(cell, width);
        var sign = text.LastIndexOfAny(['+', '-']);
        string[] parts = text.Length > width && sign > 0 ? [text.Substring(0, sign), text.Substring(sign)] : [text];
        return string.Join("\n", parts.SelectMany(part => TextLines.Chop(part, width)));
    }

    /// <summary>A number in full. The framework's own conversion is many times slower for a long BigInteger.</summary>
    public static string Whole(object? cell) => Cells.Unwrap(cell) switch
    {
        BigInteger integer => ValueText.Whole(integer),
        var other => $"{other}",
    };

    /// <summary>
    /// Digits text on a few lines of a width. It is cut only between digits, never after a minus sign.
    /// </summary>
    public static string Digits(string digits, int width, int lines)
    {
        // A line can end a few characters short, where the next digit does not fit.
        var length = lines * (width - 2);
        if (digits.Length > length)
        {
            var half = (length - Gap.Length) / 2;
            var start = digits.Substring(0, digits.LastIndexOf(' ', half));
            var end = digits.Substring(digits.IndexOf(' ', digits.Length - half - 1) + 1);
            digits = start + Gap + end;
        }

        return string.Join("\n", TextLines.Wrap(digits, width));
    }

    /// <summary>A bar that fills the width for the greatest count, and never vanishes.</summary>
    public static string Bar(object? record, int width)
    {
        // A deserialised record has lost the scale.
        if (Cells.Unwrap(record) is not PhiCountRecord row)
        {
            return "";
        }

        var length = ((row.Count * width) + (row.GreatestCount / 2)) / row.GreatestCount;
        return new string('#', (int)Math.Max(1, length));
    }

    // After a job or CLIXML, only the text is left.
    private static string Deserialized(string text, int width)
    {
        var ring = text is [.., 'w'] ? Ring.Eisenstein : Ring.Gaussian;
        var rules = TextRules.Default with { Ring = ring };
        return text.Length > width && ValueParser.Read(text, rules, out var parts) is null
            ? ValueText.Shortened(parts, ring, width)
            : text;
    }
}

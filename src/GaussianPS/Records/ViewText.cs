using System.ComponentModel;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Text for the views in GaussianPS.Format.ps1xml. It is public only because they must reach it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ViewText
{
    private const string Gap = " ... ";

    /// <summary>A number within a width, with the middle of a long part left out.</summary>
    public static string Number(object? cell, int width) => CellReader.Unwrap(cell) switch
    {
        GaussianInteger value => ValueText.Shortened(value, width),
        BigInteger integer => ValueText.Shortened(integer, width),

        // After a job or CLIXML, only the text is left.
        _ => $"{cell}" is var text && text.Length > width && GaussianInteger.TryParse(text, out var value) ? ValueText.Shortened(value, width) : text,
    };

    /// <summary>Digits text on a few lines of a width. It is cut only between digits, never after a minus sign.</summary>
    public static string Digits(string digits, int width, int lines)
    {
        // A line can end two characters short, where the next digit does not fit.
        var length = lines * (width - 2);
        var half = (length - Gap.Length) / 2;
        var shown = digits.Length <= length
            ? digits
            : digits.Substring(0, digits.LastIndexOf(' ', half)) + Gap + digits.Substring(digits.IndexOf(' ', digits.Length - half - 1) + 1);
        return string.Join("\n", TextLines.Wrap(shown, width));
    }

    /// <summary>A bar that fills the width for the greatest count, and never vanishes. A deserialised record has lost the scale.</summary>
    public static string Bar(object? record, int width) => CellReader.Unwrap(record) is PhiCountRecord row
        ? new string('#', (int)Math.Max(1, ((row.Count * width) + (row.GreatestCount / 2)) / row.GreatestCount))
        : "";
}

using System.Globalization;

namespace GaussianPS.Input;

/// <summary>The ways in which an earlier run may have settled text that is ambiguous by itself.</summary>
internal static class OtherReadings
{
    private static readonly NumberFormatInfo[] Cultures =
    [
        new() { NumberDecimalSeparator = ".", NumberGroupSeparator = "," },
        new() { NumberDecimalSeparator = ".", NumberGroupSeparator = ",", NumberGroupSizes = [3, 2] },
        new() { NumberDecimalSeparator = ",", NumberGroupSeparator = "." },
    ];

    public static IEnumerable<TextRules> Of(TextRules rules) =>
        Cultures.Select(culture => rules with { Culture = culture }).Append(rules with { ParenthesesHoldPairs = true });
}

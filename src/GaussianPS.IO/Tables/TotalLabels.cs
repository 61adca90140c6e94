using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>The labels that mark a row as a summary of the others.</summary>
internal static class TotalLabels
{
    private const int Longest = 20;

    private static readonly HashSet<string> Known = new(
        ["Total", "Totals", "Grand total", "Subtotal", "Sum", "Mean", "Average", "Summe", "Gesamt"],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>The columns to look in: those before the values, or else the first one after them.</summary>
    public static int[] Columns(Grid grid)
    {
        var others = Enumerable.Range(0, grid.Width).Except(grid.Used).ToList();
        var before = others.FindAll(column => column < grid.Used.Min());
        return before.Count > 0 ? [.. before] : [.. others.Take(1)];
    }

    /// <summary>Every row is asked, so a label that ends in a digit, as most do, is dismissed at once.</summary>
    [MethodImpl(Jit.Inline)]
    public static bool Has(Chars label) =>
        label.Length is >= 3 and <= Longest && !TextCursor.IsDigit(label[label.Length - 1]) && IsKnown(label);

    [MethodImpl(Jit.Hot)]
    private static bool IsKnown(Chars label)
    {
        var trimmed = label.Trim();
        var couldBe = trimmed.Length > 0 && (trimmed[0] | ' ') is 't' or 'g' or 's' or 'm' or 'a';
        return couldBe && Known.Contains(trimmed.ToString().TrimEnd(':'));
    }
}

using System.Globalization;

namespace GaussianPS;

/// <summary>
/// Quotes a user's text in a message: short, on one line, and with nothing that a terminal would act on.
/// </summary>
internal static class Excerpt
{
    private const int Width = 40;

    /// <summary>Quotes the text, or the stretch of it around a position.</summary>
    public static string Quote(string text, int position = 0)
    {
        var start = Math.Max(0, Math.Min(position - (Width / 2), text.Length - Width));
        var length = Math.Min(Width, text.Length - start);
        var excerpt = Printable(text.Substring(start, length));
        return $"'{(start > 0 ? "..." : "")}{excerpt}{(start + length < text.Length ? "..." : "")}'";
    }

    public static bool IsHidden(char c) => char.IsControl(c) || char.GetUnicodeCategory(c) == UnicodeCategory.Format;

    public static string Printable(string text) => text.Any(IsHidden) ? string.Concat(text.Select(Show)) : text;

    private static string Show(char c) => c switch
    {
        '\t' => "<TAB>",
        _ when IsHidden(c) => $"<U+{(int)c:X4}>",
        _ => c.ToString(),
    };
}

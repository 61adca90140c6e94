#if !NET
namespace GaussianPS;

/// <summary>Gives a string the span methods that code written for <c>Chars</c> uses.</summary>
internal static class CharsExtensions
{
    public static string Slice(this string text, int start, int length) => text.Substring(start, length);
}
#endif

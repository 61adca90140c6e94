using System.Text;
using System.Text.RegularExpressions;

namespace GaussianPS.IO.Tests;

/// <summary>Splits CSV a character at a time, with the whole text in memory and no care for speed.</summary>
internal static class PlainSplitter
{
    /// <summary>
    /// Each record's line and cells. A record with a broken quote has null cells, and costs one line.
    /// </summary>
    public static IEnumerable<(long Line, List<string> Cells)> Records(string text, char delimiter)
    {
        for (var start = 0; start < text.Length;)
        {
            var end = start;
            var cells = TryRecord(text, delimiter, ref end);
            if (cells is null)
            {
                end = text.IndexOfAny(['\r', '\n'], start) is >= 0 and var lineEnd ? lineEnd : text.Length;
            }

            yield return (1 + text.Substring(0, start).Replace("\r\n", "\n").Count(c => c is '\r' or '\n'), cells);
            start = end + (string.CompareOrdinal(text, end, "\r\n", 0, 2) == 0 ? 2 : 1);
        }
    }

    private static List<string> TryRecord(string text, char delimiter, ref int k)
    {
        var blank = delimiter == '\t' ? "[ ]" : "[ \t]";
        var cellEnd = $@"{blank}*(?=[{delimiter}\r\n]|\z)";
        List<string> cells = [];
        for (; ; k++)
        {
            var cell = new StringBuilder();
            var opening = $@"^{blank}+(?=""(?>(?:[^""\r\n]|"""")*)(?:""{cellEnd}|[\r\n]|\z))";
            k += Regex.Match(text.Substring(k), opening).Length;
            var isQuoted = k < text.Length && text[k] == '"';
            while (isQuoted && k < text.Length && text[k] == '"')
            {
                var close = text.IndexOf('"', k + 1);
                if (close < 0)
                {
                    return null;
                }

                var isDoubled = close + 1 < text.Length && text[close + 1] == '"';
                cell.Append(text, k + 1, close - k - (isDoubled ? 0 : 1));
                k = close + 1;
            }

            k += isQuoted ? Regex.Match(text.Substring(k), $"^{cellEnd}").Length : 0;
            for (; k < text.Length && text[k] is not ('\r' or '\n') && text[k] != delimiter; k++)
            {
                if (isQuoted)
                {
                    return null;
                }

                cell.Append(text[k]);
            }

            cells.Add(cell.ToString());
            if (k == text.Length || text[k] is '\r' or '\n')
            {
                return cells;
            }
        }
    }
}

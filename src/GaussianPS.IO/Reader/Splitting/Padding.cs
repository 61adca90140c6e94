namespace GaussianPS.IO;

/// <summary>The rule for blanks around a quoted cell. A blank is a space or a tab that is not the delimiter.</summary>
internal static class Padding
{
    /// <summary>
    /// The quote behind the blanks that start a cell, or null if no quoted cell opens there. A quote that closes in
    /// the middle of the cell is a letter, as in <c>"big" one</c>.
    /// </summary>
    public static int? BeforeQuote(char[] text, int start, int lineEnd, char delimiter)
    {
        var open = PastBlanks(text, start, lineEnd, delimiter);
        if (open == lineEnd || text[open] != '"')
        {
            return null;
        }

        var close = PastClosingQuote(text, open, lineEnd) ?? lineEnd;
        return AfterQuote(text, close, lineEnd, delimiter) is null ? null : open;
    }

    /// <summary>The end of a cell in which only blanks follow the closing quote, or else null.</summary>
    public static int? AfterQuote(char[] text, int close, int lineEnd, char delimiter)
    {
        var end = PastBlanks(text, close, lineEnd, delimiter);
        return end == lineEnd || text[end] == delimiter ? end : null;
    }

    private static int PastBlanks(char[] text, int index, int lineEnd, char delimiter)
    {
        while (index < lineEnd && Words.IsGap(text[index]) && text[index] != delimiter)
        {
            index++;
        }

        return index;
    }

    private static int? PastClosingQuote(char[] text, int open, int lineEnd)
    {
        var isOpen = true;
        for (var k = open + 1; k < lineEnd; k++)
        {
            isOpen ^= text[k] == '"';
            var isDoubled = k + 1 < lineEnd && text[k + 1] == '"';
            if (!isOpen && !isDoubled)
            {
                return k + 1;
            }
        }

        return null;
    }
}

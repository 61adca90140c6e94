namespace GaussianPS.IO;

/// <summary>A quoted cell with blanks around it. They stand from Start to Open, and from Close to End.</summary>
internal readonly record struct PaddedCell(int Column, int Start, int Open, int Close, int End);

/// <summary>The rule for blanks around a quoted cell. A blank is a space or a tab that is not the delimiter.</summary>
internal static class Padding
{
    /// <summary>
    /// The quoted cell behind the blanks that start a cell, or null if there is none. Its quote must close on the same
    /// line and end the cell. Any other quote there is a letter, so that a stray one cannot swallow the rows below.
    /// </summary>
    public static PaddedCell? Before(char[] text, int start, int lineEnd, char delimiter, int column)
    {
        var open = PastBlanks(text, start, lineEnd, delimiter);
        if (open == lineEnd || text[open] != '"' || PastClosingQuote(text, open, lineEnd) is not { } close)
        {
            return null;
        }

        return After(text, open, close, lineEnd, delimiter, column) is { } cell ? cell with { Start = start } : null;
    }

    /// <summary>The quoted cell with the blanks after it, or null if anything else follows in the cell.</summary>
    public static PaddedCell? After(char[] text, int open, int close, int lineEnd, char delimiter, int column)
    {
        var end = PastBlanks(text, close, lineEnd, delimiter);
        return end == lineEnd || text[end] == delimiter ? new PaddedCell(column, open, open, close, end) : null;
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

namespace GaussianPS;

internal static class TextLines
{
    /// <summary>Breaks text into lines of a width, anywhere.</summary>
    public static IEnumerable<string> Chop(string text, int width)
    {
        for (var start = 0; start < text.Length; start += width)
        {
            yield return text.Substring(start, Math.Min(width, text.Length - start));
        }
    }

    /// <summary>Breaks text into lines at its spaces. A word longer than the width has a line to itself.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (var word in text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[lines.Count - 1].Length + word.Length < width)
            {
                lines[lines.Count - 1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}

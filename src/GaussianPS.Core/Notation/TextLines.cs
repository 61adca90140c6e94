namespace GaussianPS;

internal static class TextLines
{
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

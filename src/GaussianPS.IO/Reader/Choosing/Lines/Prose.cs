namespace GaussianPS.IO;

/// <summary>Tells the words of a title or a remark from the names and cells of a table.</summary>
internal static class Prose
{
    /// <summary>Whether some word belongs in a sentence or a title more than in a header.</summary>
    public static bool IsAmong(IEnumerable<string> names)
    {
        static bool IsProse(string word) => KnownWords.Prose.Contains(word) || word is [.., '=' or ':' or ','];

        var words = string.Join(" ", names.SelectMany(Words.Texts).Where(IsProse));
        return words.Length > 0 && !ColumnNames.Match(words, KnownWords.FromTo);
    }

    /// <summary>Whether a space follows a line's delimiters, as in a sentence, but not the rows'.</summary>
    public static bool IsPunctuated(Line line, List<Line> rows, char delimiter)
    {
        var spaced = $"{delimiter} ";
        return line.Text.Contains(spaced) && !rows.Exists(row => row.Text.Contains(spaced));
    }
}

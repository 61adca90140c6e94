namespace GaussianPS.IO;

/// <summary>The few words that the rules know.</summary>
internal static class Vocabulary
{
    private static readonly HashSet<string> Labels = SetOf(
        "id index idx key no nr row line name label item run step case time t k n count weight note comment "
        + "phi left right dividend divisor");

    private static readonly HashSet<string> ProseWords = SetOf(
        "the an of from for in on by to with and or is are my our some all each "
        + "values numbers integers points results complex gaussian eisenstein");

    private static readonly HashSet<string> SentenceWords = SetOf("the of and");

    private static readonly HashSet<string> MissingMarks = SetOf("na n/a nan null none nil missing - -- --- ? .");

    // How the header starts in each view of ours that shows values. Format-Table alone would space the names otherwise.
    private static readonly string[] OwnViews =
    [
        "    Phi Value",
        "    Phi  Weight Value  ",
        "Remaining                        Phi   Power",
        "IsMember Set            N     Phi Value",
        "   Phi Snowflake    Doily            Value",
        "Gcd            Left            Right  ",
        "Quotient        Remainder        Phi(r)",
    ];

    public static bool IsHeaderOfOwnView(string line) =>
        Array.Exists(OwnViews, start => line.StartsWith(start, StringComparison.Ordinal));

    /// <summary>A plain name for a column that only tells rows apart.</summary>
    public static bool IsLabel(string word) => Labels.Contains(word);

    /// <summary>Whether some word belongs in a sentence or a title more than in a header.</summary>
    public static bool HasProse(IEnumerable<string> names)
    {
        static bool IsProse(string word) => ProseWords.Contains(word) || word is [.., '=' or ':' or ','];

        var prose = names.SelectMany(Words.Texts).Where(IsProse);
        var words = string.Join(" ", prose);
        return words.Length > 0 && !ColumnNames.Match(words, "from to");
    }

    /// <summary>Whether a name is a word that only a sentence has.</summary>
    public static bool IsSentence(IEnumerable<string> names) => names.Any(SentenceWords.Contains);

    public static bool IsMissingMark(string cell) => TextCursor.IsBlank(cell) || MissingMarks.Contains(cell.Trim());

    private static HashSet<string> SetOf(string words) => new(words.Split(' '), StringComparer.OrdinalIgnoreCase);
}

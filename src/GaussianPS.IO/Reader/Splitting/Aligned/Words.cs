using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Splits a line at its spaces and tabs. Quoted text stays one word, and so does a sum such as 3 + 4i.
/// </summary>
internal static class Words
{
    [MethodImpl(Jit.Inline)]
    public static bool IsGap(char c) => c is ' ' or '\t';

    public static List<Extent> Of(string line)
    {
        List<Extent> words = [];
        Find(line, words);
        return words;
    }

    public static string[] Texts(string line) => [.. Of(line).Select(word => word.In(line).ToString())];

    [MethodImpl(Jit.Hot)]
    public static void Find(Chars line, List<Extent> words)
    {
        words.Clear();
        for (var k = 0; k < line.Length; k++)
        {
            if (!IsGap(line[k]))
            {
                var word = line[k] == '"' && QuotedAt(line, k) is { } quoted ? quoted : BareAt(line, k);
                words.Add(word);
                k = word.End;
            }
        }
    }

    /// <summary>Joins the words around a sign that stands alone or ends a word, where they read as one value.</summary>
    [MethodImpl(Jit.Hot)]
    public static void JoinSums(Chars line, List<Extent> words, Func<string, bool> isValue)
    {
        var kept = 0;
        for (var k = 0; k < words.Count; k++)
        {
            var word = words[k];

            // A sign that stands alone takes the word before it too.
            var first = word.Length == 1 ? kept - 1 : kept;
            var last = line[word.End - 1];
            var endsInSign = !TextCursor.IsDigit(last) && TextCursor.SignOf(last) != 0;
            if (endsInSign && first >= 0 && k + 1 < words.Count)
            {
                var sum = (first < kept ? words[first] : word).Through(words[k + 1]);
                if (isValue(sum.In(line).ToString()))
                {
                    (word, kept, k) = (sum, first, k + 1);
                }
            }

            words[kept++] = word;
        }

        words.RemoveRange(kept, words.Count - kept);
    }

    [MethodImpl(Jit.Inline)]
    private static Extent BareAt(Chars line, int start)
    {
        var end = start;
        while (end < line.Length && !IsGap(line[end]))
        {
            end++;
        }

        return new Extent(start, end);
    }

    private static Extent? QuotedAt(Chars line, int start)
    {
        var isOpen = true;
        for (var k = start + 1; k < line.Length; k++)
        {
            isOpen ^= line[k] == '"';
            var next = k + 1 < line.Length ? line[k + 1] : ' ';
            if (!isOpen && next != '"')
            {
                return IsGap(next) ? new Extent(start, k + 1, IsQuoted: true) : null;
            }
        }

        return null;
    }
}

namespace GaussianPS.IO;

/// <summary>
/// Aligned columns are cut by position where the lines agree on it, so that Run 7 stays one cell.
/// </summary>
internal static class Alignment
{
    /// <summary>The ways to group a line's words into names, the surest first.</summary>
    public static IEnumerable<(Extent[] Places, bool IsUnderlined)> PlacesOfNames(Line line, Line? next)
    {
        var words = Words.Of(line.Text);
        if (next is not null && SkippedLines.IsUnderline(next, line, Delimiters.Aligned))
        {
            var strokes = Words.Of(next.Text);
            bool ShareStroke(Extent left, Extent right) =>
                strokes.Exists(stroke => stroke.Overlaps(left) && stroke.Overlaps(right));

            var underlined = Join(words, ShareStroke);
            if (underlined.Length > 1 && underlined.Length == strokes.Count)
            {
                yield return (underlined, true);
            }
        }

        if (line.IsComment)
        {
            yield return (NamesIn(line.Text, WithoutCommentMark(line.Text, words)), false);
        }

        var plain = NamesIn(line.Text, words);
        var widelySpaced = Join(words, (left, right) => right.Start == left.End + 1 && line.Text[left.End] == ' ');
        var hasWideGaps = widelySpaced.Length > 1 && widelySpaced.Length < plain.Length;

        // A header repeats no name, so "Re z   Im z" has two.
        var repeatsWord = plain.Select(name => name.In(line.Text).ToString()).Distinct().Count() < plain.Length;
        if (!hasWideGaps || !repeatsWord)
        {
            yield return (plain, false);
        }

        if (hasWideGaps)
        {
            yield return (widelySpaced, false);
        }
    }

    /// <summary>
    /// The candidate with its rows cut by position, or null unless most of them line up with its names.
    /// </summary>
    public static HeaderCandidate? LineUp(HeaderCandidate candidate, Extent[] places)
    {
        // Cells that are one space apart line up by chance.
        var areRowsPadded = candidate.Rows.Exists(row => row.Text.Contains("  ") || row.Text[0] == ' ');
        var isPadded = areRowsPadded || candidate.Line.Text.Contains("  ");
        if (!isPadded && !candidate.IsUnderlined)
        {
            return null;
        }

        var grid = Cut(candidate.Grid, candidate.Rows, places, candidate.IsUnderlined);
        return grid is null ? null : candidate.With(grid);
    }

    /// <summary>
    /// For rows with no header line: the grid cut at the gaps that all share, if those give its columns.
    /// </summary>
    public static Grid? AtCommonGaps(Grid grid, List<Line> rows)
    {
        var ink = new char[rows.Count == 0 ? 0 : rows.Max(row => row.Text.Length)];
        for (var k = 0; k < ink.Length; k++)
        {
            ink[k] = rows.Exists(row => k < row.Text.Length && row.Text[k] != ' ') ? 'x' : ' ';
        }

        var bands = Words.Of(new string(ink));
        var isPadded = rows.Exists(row => row.Text.Contains("  "));
        return isPadded && bands.Count == grid.Width ? Cut(grid, rows, [.. bands], isUnderlined: false) : null;
    }

    /// <summary>The cutter for the rows under a repeated header, which may be spaced anew.</summary>
    public static AlignedCutter Follow(Grid grid, Line header)
    {
        List<Extent> places = grid.HasRowNames ? [Ruler.Margin] : [];
        var from = 0;
        foreach (var name in grid.Names.Skip(places.Count))
        {
            var start = header.Text.IndexOf(name, from, StringComparison.Ordinal);
            if (start < 0)
            {
                return grid.Cutter;
            }

            from = start + name.Length;
            places.Add(new Extent(start, from));
        }

        return grid.Cutter.Under([.. places]);
    }

    private static Grid? Cut(Grid grid, List<Line> rows, Extent[] places, bool isUnderlined)
    {
        var isValue = grid.Schema.Fields[0].CouldBe;
        var (linedUp, outOfLine, areCellsWords) = (0, 0, true);
        var lines = rows.FindAll(row => row.IsOneLine).ConvertAll(row => row.Text);
        var wordsOfRows = lines.ConvertAll(line => WordsAndSums(line, isValue));
        var ruler = Ruler.Learn(places, wordsOfRows);
        for (var k = 0; k < lines.Count; k++)
        {
            var words = wordsOfRows[k];
            var filled = ruler.Place(lines[k], words, []);

            // A few cells stand under names by chance, unless an underline shows a program's work.
            if (filled < (isUnderlined ? 1 : Math.Max(2, (grid.Width + 1) / 2)))
            {
                outOfLine++;
                continue;
            }

            // Words that fit the columns but stand under one name count for neither side.
            linedUp += filled > 1 || words.Count != grid.Width ? 1 : 0;
            areCellsWords &= filled == words.Count && filled == grid.Width;
        }

        return linedUp > outOfLine
            ? grid with { Cutter = new AlignedCutter(grid.Width, isValue, ruler, areCellsWords) }
            : null;
    }

    private static List<Extent> WordsAndSums(string text, Func<string, bool> isValue)
    {
        var words = Words.Of(text);
        Words.JoinSums(text, words, isValue);
        return words;
    }

    /// <summary>Each word is a name, but "Real part" is one.</summary>
    private static Extent[] NamesIn(string text, List<Extent> words) =>
        Join(words, (_, right) => ColumnNames.Match(right.In(text).ToString(), KnownWords.Part) && !right.IsQuoted);

    private static List<Extent> WithoutCommentMark(string text, List<Extent> words)
    {
        var hashes = text.Skip(words[0].Start).TakeWhile(c => c == '#').Count();
        var rest = words[0] with { Start = words[0].Start + hashes };
        return rest.Length == 0 ? [.. words.Skip(1)] : [rest, .. words.Skip(1)];
    }

    private static Extent[] Join(List<Extent> words, Func<Extent, Extent, bool> belongTogether)
    {
        List<Extent> names = [];
        for (var k = 0; k < words.Count; k++)
        {
            if (k > 0 && belongTogether(words[k - 1], words[k]))
            {
                names[names.Count - 1] = names[names.Count - 1].Through(words[k]);
            }
            else
            {
                names.Add(words[k]);
            }
        }

        return [.. names];
    }
}

namespace GaussianPS.IO;

/// <summary>Why a line is not a row.</summary>
internal enum SkipKind
{
    Blank,
    Comment,
    Rule,
    RowCount,
    Title,
    Header,
    RepeatedHeader,

    /// <summary>A comment of a list, or its name. Elements may stand on the same line.</summary>
    ListRemark,
}

/// <summary>Lines that are not data are skipped anywhere. A line that reads as a row is a row.</summary>
internal static class SkippedLines
{
    private static readonly char[] Brackets = ['(', ')', '[', ']', '.'];

    /// <summary>Why a line of a table is skipped, or null if it is not.</summary>
    public static SkipKind? KindOf(Line line, Grid grid)
    {
        if (KindOf(line, grid.Delimiter) is not { } kind)
        {
            return null;
        }

        return kind != SkipKind.Blank && (grid.Reads(line) || IsBadRowAfterHash(line, grid)) ? null : kind;
    }

    /// <summary>What a line looks like before the columns are known.</summary>
    public static SkipKind? KindOf(Line line, char delimiter)
    {
        if (line.IsBlank)
        {
            return SkipKind.Blank;
        }

        if (line.IsComment)
        {
            return SkipKind.Comment;
        }

        // With a dash in each of several cells, it is a row of missing values.
        var hasCells = Delimiters.IsReal(delimiter) && line.Cells.Count(cell => !TextCursor.IsBlank(cell)) > 1;
        if (hasCells)
        {
            return null;
        }

        if (IsRule(line.Text))
        {
            return SkipKind.Rule;
        }

        return IsRowCount(line.Text) || IsSeriesFooter(line) ? SkipKind.RowCount : null;
    }

    /// <summary>Whether the line, which stands directly under a header, rules it off.</summary>
    public static bool IsUnderline(Line line, Line header, char delimiter)
    {
        var text = line.Text.Replace(delimiter, ' ');
        if (!text.All(IsRuleCharacter) || !text.Any(IsStroke))
        {
            return false;
        }

        // Format-Table makes each stroke as long as its name, however short.
        var strokes = Words.Of(text).ConvertAll(word => word.Length);
        var names = Words.Of(header.Text.Replace(delimiter, ' ')).Select(word => word.Length);

        // Between real delimiters, single dashes are missing values.
        var couldBeCells = Delimiters.IsReal(delimiter) && delimiter != '|' && strokes.Max() == 1;
        var isMarkdown = delimiter == '|' && text.Contains(":");
        return isMarkdown || (strokes.SequenceEqual(names) && !couldBeCells) || IsRule(text);
    }

    public static bool IsSeriesFooter(Line line) => line.Text.Contains(KnownWords.SeriesFooter);

    private static bool IsRule(string text)
    {
        var (run, longest) = (0, 0);
        foreach (var c in text)
        {
            if (!IsRuleCharacter(c))
            {
                return false;
            }

            run = IsStroke(c) ? run + 1 : 0;
            longest = Math.Max(longest, run);
        }

        return longest >= Widths.RuleStrokes;
    }

    private static bool IsStroke(char c) =>
        c is '-' or '=' or '_' or '`' or (>= '\u2500' and <= '\u257F' and not Delimiters.Box);

    private static bool IsRuleCharacter(char c) =>
        IsStroke(c) || c is '+' or '|' or ':' or ' ' or '\t' or Delimiters.Box;

    /// <summary>Such as (2 rows), 2 rows in set, or [4 rows x 2 columns].</summary>
    private static bool IsRowCount(string text) =>
        text.Length < Widths.RowCount
        && Words.Texts(text) is [var count, var thing, ..]
        && NumberLike.StartsAsNumber(count)
        && KnownWords.Counted.Contains(thing == "row(s)" ? thing : thing.Trim(Brackets));

    /// <summary>A label that starts with #, beside a number and a flaw, is a bad row and not a comment.</summary>
    private static bool IsBadRowAfterHash(Line line, Grid grid)
    {
        var hasEveryCell = !grid.IsAligned && line.Cells.Length >= grid.Width;
        var isLabelled = !grid.Used.Contains(0);
        var numbers = grid.Used.Where(column => NumberLike.IsNumber(line.Cell(column)));

        // A row that is added to a saved table has a whole value, but in the user's columns alone.
        return hasEveryCell && isLabelled && (numbers.Any() || grid.BeforeAppending()?.Reads(line) == true);
    }
}

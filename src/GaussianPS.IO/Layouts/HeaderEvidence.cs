namespace GaussianPS.IO;

internal enum LineRole
{
    Title,
    Header,

    /// <summary>It is the header unless a later line does better.</summary>
    HasNoRows,
}

/// <summary>Rule 4: titles and comments mention z and x too, so their words are a header only on evidence.</summary>
internal static class HeaderEvidence
{
    public static LineRole Judge(Heading heading)
    {
        if (heading.Grid.IsAligned)
        {
            return JudgeWords(heading);
        }

        var isInformal = heading.IsComment || heading.Line.HasNumber || IsPunctuated(heading);
        return isInformal ? JudgeInformal(heading) : JudgeDelimited(heading);
    }

    /// <summary>
    /// Whether every name that we do not read is a plain label. A # is one over rows that are numbered.
    /// </summary>
    public static bool HasPlainLabels(Heading heading) => heading.Grid.OtherNames.All(
        name => Vocabulary.IsLabel(name) || (name == "#" && RowNames.CountUp(heading.Rows)));

    public static bool HasProse(Heading heading) => Vocabulary.HasProse(heading.Grid.OtherNames);

    /// <summary>Whether a space follows a line's delimiters, as in a sentence, but not the rows'.</summary>
    public static bool IsPunctuated(Line line, List<Line> rows, char delimiter)
    {
        var spaced = $"{delimiter} ";
        return line.Text.Contains(spaced) && !rows.Exists(row => row.Text.Contains(spaced));
    }

    public static bool IsPunctuated(Heading heading) =>
        IsPunctuated(heading.Line, heading.Rows, heading.Grid.Delimiter);

    private static LineRole JudgeDelimited(Heading heading)
    {
        var grid = heading.Grid;
        var leastCells = Math.Min(2, grid.Width);
        var hasRow = heading.Rows.Exists(row => grid.Reads(row) || (grid.Fits(row) && row.Cells.Length >= leastCells));
        return hasRow ? LineRole.Header : LineRole.HasNoRows;
    }

    /// <summary>
    /// A line with a real delimiter that is a comment, holds a number, or is punctuated like a sentence.
    /// </summary>
    private static LineRole JudgeInformal(Heading heading)
    {
        var grid = heading.Grid;
        var rowsRead = heading.Rows.FindAll(grid.Reads);
        if (rowsRead.Count == 0)
        {
            return !heading.IsComment && grid.HasKnownPair ? LineRole.HasNoRows : LineRole.Title;
        }

        if (grid.HasKnownPair || grid.Schema.IsNamedByUser)
        {
            return LineRole.Header;
        }

        if (!rowsRead.Exists(row => row.Cells.Length >= grid.Width))
        {
            return LineRole.Title;
        }

        return IsPunctuated(heading) && HasProse(heading) ? LineRole.Title : LineRole.Header;
    }

    private static LineRole JudgeWords(Heading heading)
    {
        var grid = heading.Grid;
        var isNamed = grid.HasKnownPair || heading.IsUnderlined || grid.HasRowNames || grid.Schema.IsNamedByUser;
        var fitting = heading.Rows.Count(row => row.Cells.Length == grid.Width);
        if (fitting == 0 || RowsHaveRealDelimiter(heading))
        {
            var isBareHeader = isNamed && !heading.IsComment && !HasProse(heading) && heading.Rows.Count == 0;
            return isBareHeader ? LineRole.HasNoRows : LineRole.Title;
        }

        // In "Values of x and y", even a pair of names is chance.
        var isSentence = Vocabulary.IsSentence(grid.OtherNames) && !heading.IsUnderlined && !grid.Schema.IsNamedByUser;
        if ((isNamed && !isSentence) || HasPlainLabels(heading))
        {
            return LineRole.Header;
        }

        var areMostFitting = 2 * fitting >= heading.Rows.Count;
        var isFilled = heading.Rows.Exists(row => row.Cells.Length == grid.Width && !row.Cells.Contains(""));
        var rowsAreSums = heading.Rows.TrueForAll(row => IsOneSum(row, grid));
        var isBorneOut = areMostFitting && isFilled && !rowsAreSums && heading.Rows.Exists(grid.Reads);
        return isBorneOut && !HasProse(heading) ? LineRole.Header : LineRole.Title;
    }

    /// <summary>Whether spaces only pad the real delimiter of most rows, as in 90, 44.</summary>
    private static bool RowsHaveRealDelimiter(Heading heading)
    {
        static bool IsNumberAndDelimiter(string cell) =>
            cell is [.., var last]
            && Delimiters.Real.Contains(last)
            && (cell.Length == 1 || NumberLike.StartsAsNumber(cell));

        return 2 * heading.Rows.Count(row => Words.Texts(row.Text).Any(IsNumberAndDelimiter)) > heading.Rows.Count;
    }

    private static bool IsOneSum(Line row, Grid grid) =>
        !NumberLike.CouldBePart(row.Text) && grid.Schema.Fields[0].CouldBe(row.Text);
}

namespace GaussianPS.IO;

internal enum Verdict
{
    Title,
    Header,

    /// <summary>It is a header or a title, and the values depend on which.</summary>
    CouldBeTitle,

    /// <summary>It is the header unless a later line does better.</summary>
    HasNoRows,
}

/// <summary>Rule 4: titles and comments mention z and x too, so their words are a header only on evidence.</summary>
internal static class HeaderEvidence
{
    public static Verdict Judge(Heading heading)
    {
        if (heading.Grid.IsAligned)
        {
            return JudgeWords(heading);
        }

        var isInformal = heading.IsComment || heading.Line.HasNumber || IsPunctuated(heading);
        return isInformal ? JudgeInformal(heading) : JudgeDelimited(heading);
    }

    /// <summary>Whether the rows would also read with no header, as the two parts of a value.</summary>
    public static bool RowsAreBareParts(Heading heading) =>
        heading.Grid.Width == 2
        && heading.Rows.Exists(row => row.Width == 2 && row.Cells.Take(2).All(NumberLike.CouldBePart));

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

    private static Verdict JudgeDelimited(Heading heading)
    {
        var grid = heading.Grid;
        var leastCells = Math.Min(2, grid.Width);
        var hasRow = heading.Rows.Exists(row => grid.Reads(row) || (grid.Fits(row) && row.Cells.Length >= leastCells));
        return hasRow ? Verdict.Header : Verdict.HasNoRows;
    }

    /// <summary>
    /// A line with a real delimiter that is a comment, holds a number, or is punctuated like a sentence.
    /// </summary>
    private static Verdict JudgeInformal(Heading heading)
    {
        var grid = heading.Grid;
        var rowsRead = heading.Rows.FindAll(grid.Reads);
        if (rowsRead.Count == 0)
        {
            return !heading.IsComment && grid.HasKnownPair ? Verdict.HasNoRows : Verdict.Title;
        }

        if (grid.HasKnownPair || grid.Schema.IsNamedByUser)
        {
            return Verdict.Header;
        }

        if (!rowsRead.Exists(row => row.Cells.Length >= grid.Width))
        {
            return Verdict.Title;
        }

        var isRemark = heading.IsComment && RowsAreBareParts(heading) && !HasPlainLabels(heading);
        return IsPunctuated(heading) && (isRemark || HasProse(heading)) ? Verdict.CouldBeTitle : Verdict.Header;
    }

    private static Verdict JudgeWords(Heading heading)
    {
        var grid = heading.Grid;
        var isNamed = grid.HasKnownPair || heading.IsUnderlined || grid.HasRowNames || grid.Schema.IsNamedByUser;
        var fitting = heading.Rows.Count(row => row.Cells.Length == grid.Width);
        if (fitting == 0 || RowsHaveRealDelimiter(heading))
        {
            var isBareHeader = isNamed && !heading.IsComment && !HasProse(heading) && heading.Rows.Count == 0;
            return isBareHeader ? Verdict.HasNoRows : Verdict.Title;
        }

        // In "Values of x and y", even a pair of names is chance.
        var isSentence = Vocabulary.IsSentence(grid.OtherNames) && !heading.IsUnderlined && !grid.Schema.IsNamedByUser;
        if ((isNamed && !isSentence) || HasPlainLabels(heading))
        {
            return Verdict.Header;
        }

        var rowsAreSums = heading.Rows.TrueForAll(row => IsOneSum(row, grid));
        var isFilled = heading.Rows.Exists(row => row.Cells.Length == grid.Width && !row.Cells.Contains(""));
        if (2 * fitting < heading.Rows.Count || !isFilled || rowsAreSums || !heading.Rows.Exists(grid.Reads))
        {
            return Verdict.Title;
        }

        var isSetLikeRows = !heading.IsComment && HasTabs(heading.Line) == HasTabs(heading.Rows[0]);
        if (RowsAreBareParts(heading))
        {
            return isSetLikeRows && !HasProse(heading) ? Verdict.Header : Verdict.CouldBeTitle;
        }

        if (!HasProse(heading))
        {
            return Verdict.Header;
        }

        return isSetLikeRows ? Verdict.CouldBeTitle : Verdict.Title;
    }

    private static bool IsPunctuated(Heading heading) =>
        IsPunctuated(heading.Line, heading.Rows, heading.Grid.Delimiter);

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

    private static bool HasTabs(Line line) => line.Text.Contains("\t");
}

namespace GaussianPS.IO;

internal enum LineRole
{
    Title,
    Header,

    /// <summary>It is the header unless a later line does better.</summary>
    HasNoRows,
}

/// <summary>Titles and comments mention z and x too, so their words are a header only on evidence.</summary>
internal static class TitleOrHeader
{
    public static LineRole Judge(HeaderCandidate candidate)
    {
        if (candidate.Grid.IsAligned)
        {
            return JudgeWords(candidate);
        }

        var isInformal = candidate.IsComment || candidate.Line.HasNumber || candidate.IsPunctuated;
        return isInformal ? JudgeInformal(candidate) : JudgeDelimited(candidate);
    }

    private static LineRole JudgeDelimited(HeaderCandidate candidate)
    {
        var grid = candidate.Grid;
        var leastCells = Math.Min(2, grid.Width);
        bool CouldBeRow(Line row) => grid.Reads(row) || (grid.Fits(row) && row.Cells.Length >= leastCells);
        return candidate.Rows.Exists(CouldBeRow) ? LineRole.Header : LineRole.HasNoRows;
    }

    /// <summary>
    /// A line with a real delimiter that is a comment, holds a number, or is punctuated like a sentence.
    /// </summary>
    private static LineRole JudgeInformal(HeaderCandidate candidate)
    {
        var grid = candidate.Grid;
        var rowsRead = candidate.Rows.FindAll(grid.Reads);
        if (rowsRead.Count == 0)
        {
            return !candidate.IsComment && grid.HasKnownPair ? LineRole.HasNoRows : LineRole.Title;
        }

        if (grid.HasKnownPair || grid.Schema.IsNamedByUser)
        {
            return LineRole.Header;
        }

        if (!rowsRead.Exists(row => row.Cells.Length >= grid.Width))
        {
            return LineRole.Title;
        }

        return candidate.IsPunctuated && candidate.HasProse ? LineRole.Title : LineRole.Header;
    }

    private static LineRole JudgeWords(HeaderCandidate candidate)
    {
        var grid = candidate.Grid;
        var isNamed = grid.HasKnownPair || candidate.IsUnderlined || grid.HasRowNames || grid.Schema.IsNamedByUser;
        var fitting = candidate.Rows.Count(row => row.Cells.Length == grid.Width);
        if (fitting == 0 || RowsHaveRealDelimiter(candidate))
        {
            var isBareHeader = isNamed && !candidate.IsComment && !candidate.HasProse && candidate.Rows.Count == 0;
            return isBareHeader ? LineRole.HasNoRows : LineRole.Title;
        }

        // In "Values of x and y", even a pair of names is chance.
        var couldBeSentence = !candidate.IsUnderlined && !grid.Schema.IsNamedByUser;
        var isSentence = couldBeSentence && grid.OtherNames.Any(KnownWords.Sentence.Contains);
        if ((isNamed && !isSentence) || candidate.HasPlainLabels)
        {
            return LineRole.Header;
        }

        var areMostFitting = 2 * fitting >= candidate.Rows.Count;
        var isFilled = candidate.Rows.Exists(row => row.Cells.Length == grid.Width && !row.Cells.Contains(""));
        var rowsAreSums = candidate.Rows.TrueForAll(row => IsOneSum(row, grid));
        var isBorneOut = areMostFitting && isFilled && !rowsAreSums && candidate.Rows.Exists(grid.Reads);
        return isBorneOut && !candidate.HasProse ? LineRole.Header : LineRole.Title;
    }

    /// <summary>Whether spaces only pad the real delimiter of most rows, as in 90, 44.</summary>
    private static bool RowsHaveRealDelimiter(HeaderCandidate candidate)
    {
        static bool IsNumberAndDelimiter(string cell) =>
            cell is [.., var last]
            && Delimiters.Real.Contains(last)
            && (cell.Length == 1 || NumberLike.StartsAsNumber(cell));

        return 2 * candidate.Rows.Count(row => Words.Texts(row.Text).Any(IsNumberAndDelimiter)) > candidate.Rows.Count;
    }

    private static bool IsOneSum(Line row, Grid grid) =>
        !NumberLike.CouldBePart(row.Text) && grid.Schema.Fields[0].CouldBe(row.Text);
}

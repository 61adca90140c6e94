namespace GaussianPS.IO;

/// <summary>What a first pass over a bracketed text has found.</summary>
/// <param name="IsMatrix">Whether semicolons part rows of one or two entries.</param>
internal sealed record ListShape(bool IsMatrix)
{
    /// <summary>Scans from just after the opening bracket. Returns null if the text is not one list.</summary>
    /// <exception cref="GaussianException">It is a matrix whose rows are not pairs.</exception>
    public static ListShape? Of(ListScanner scanner)
    {
        var first = scanner.TakeElement();
        var (last, count, rowLength, longestRow) = (first, 1L, 1L, 1L);
        var isMatrix = false;
        while (scanner.HasMore)
        {
            isMatrix |= scanner.Ending == ';';
            rowLength = scanner.Ending == ';' ? 1 : rowLength + 1;
            longestRow = Math.Max(longestRow, rowLength);
            last = scanner.TakeElement();
            count++;
        }

        // A table of pairs whose first lacks its bracket is never closed either, and has no more commas of its own.
        var isClosed = scanner.Ending != ListScanner.EndOfText;
        var isWhole = isClosed ? IsAtEnd(scanner) : count > 2;
        var isOnePair = count == 2 && NumberLike.IsPlainNumber(first) && NumberLike.IsPlainNumber(last);
        if (!isWhole || isOnePair)
        {
            return null;
        }

        var hasLongRows = isMatrix ? longestRow > 2 : first is ['[' or '{', ..] && first.Count(c => c == ',') > 1;
        var lacksCommas = count == 1 && (HasSpacedNumbers(first) || (first is ['[', ..] && !first.Contains(",")));
        return hasLongRows || lacksCommas ? throw Matrix() : new ListShape(isMatrix);
    }

    /// <summary>Whether only a space stands between two digits.</summary>
    public static bool HasSpacedNumbers(string element)
    {
        var words = element.Split([' '], StringSplitOptions.RemoveEmptyEntries);
        bool Touch(int k) => TextCursor.IsDigit(words[k - 1].Last()) && TextCursor.IsDigit(words[k][0]);
        return Enumerable.Range(1, Math.Max(0, words.Length - 1)).Any(Touch);
    }

    // A statement of GAP or Magma ends in a semicolon.
    private static bool IsAtEnd(ListScanner scanner)
    {
        var mark = scanner.TakeMark();
        return (mark == ';' ? scanner.TakeMark() : mark) == ListScanner.EndOfText;
    }

    private static GaussianException Matrix() => new(
        ErrorId.UnreadableFile,
        "The file is a bracketed matrix or array, and not a list of values or of pairs. "
        + "Save it as one, such as [90+44i, 5] or [[90, 44], [5, 0]], or with a value on each line.");
}

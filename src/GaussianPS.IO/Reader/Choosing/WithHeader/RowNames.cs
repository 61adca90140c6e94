namespace GaussianPS.IO;

/// <summary>A header one name short of every row stands over row names, as R and pandas print them.</summary>
internal static class RowNames
{
    private static readonly TextRules CounterRules = new(MaxDigits: 19);

    /// <summary>The candidate with a column for row names, or null unless those are quoted or count up.</summary>
    public static HeaderCandidate? Under(HeaderCandidate candidate)
    {
        var areQuoted = candidate.Rows.TrueForAll(row => row.StartsQuoted);
        var areMarked = areQuoted || (candidate.Rows.Count > 1 && CountUp(candidate.Rows));
        return IsOneNameShort(candidate) && areMarked && !AreSplitNumbers(candidate) ? Widen(candidate) : null;
    }

    /// <summary>In aligned columns, row names also show by standing in the margin, to the left of the header.</summary>
    /// <param name="candidate">The candidate with its rows cut into words.</param>
    /// <param name="places">Where its names stand.</param>
    /// <param name="isLinedUp">Whether the rows line up with the names as they are.</param>
    public static HeaderCandidate? UnderAligned(HeaderCandidate candidate, Extent[] places, bool isLinedUp)
    {
        var marked = Under(candidate);
        var isInMargin = places[0].Start > 0 && !candidate.IsComment && (IsOneNameShort(candidate) || !isLinedUp);
        var couldHaveNames = marked is not null || isInMargin;
        var linedUp = couldHaveNames ? Alignment.LineUp(Widen(candidate), [Ruler.Margin, .. places]) : null;
        var fillsMargin = linedUp is not null && linedUp.Rows.TrueForAll(row => row.Cells[0].Length > 0);
        return fillsMargin ? linedUp : marked;
    }

    /// <summary>
    /// Under one name, 1 345 could be a row name and a value, or one number. It is the number by default.
    /// </summary>
    public static HeaderCandidate Settle(HeaderCandidate named, HeaderCandidate whole)
    {
        if (!named.Rows.TrueForAll(row => NumberLike.IsNumber(row.Text)))
        {
            return named;
        }

        // R indents a header to leave the margin to the row names, and then both readings stand.
        var isIndented = Words.IsGap(named.Line.Text[0]) && named.Rows.Count > 1 && CountUp(named.Rows);
        return isIndented ? throw NoLayout.OneNumberOrColumns(named.Rows[0], named.Grid) : whole;
    }

    /// <summary>Whether each first cell is one more than the one above.</summary>
    public static bool CountUp(List<Line> rows)
    {
        BigInteger? previous = null;
        foreach (var row in rows)
        {
            var isInteger = ValueParser.ReadInteger(row.Cell(0), CounterRules, out var counter) is null;
            if (!isInteger || counter != (previous + 1 ?? counter))
            {
                return false;
            }

            previous = counter;
        }

        return rows.Count > 0;
    }

    public static bool IsQuotedAlone(Line row) => row.StartsQuoted && row.Text.Count(c => c == '"') == 2;

    private static bool IsOneNameShort(HeaderCandidate candidate)
    {
        // A blank last cell is a trailing delimiter, so it does not count, though some rows may lack their last value.
        var width = candidate.Grid.Width + 1;
        var mostAreFull = 2 * candidate.Rows.Count(row => row.Width == width) > candidate.Rows.Count;
        var allHaveRoom = candidate.Rows.TrueForAll(row => row.Width <= width && row.Cells.Length >= width);
        return !candidate.IsComment && mostAreFull && allHaveRoom;
    }

    /// <summary>The extra cell of 1,000,5 is more likely half of a number.</summary>
    private static bool AreSplitNumbers(HeaderCandidate candidate) => candidate.Grid.Delimiter == ','
        && candidate.Rows.TrueForAll(row => !row.StartsQuoted && IsDigitGroup(row.Cells[1]));

    private static bool IsDigitGroup(string cell) => cell.Length == 3 && cell.All(TextCursor.IsDigit);

    private static HeaderCandidate Widen(HeaderCandidate candidate)
    {
        var (delimiter, names, schema, _) = candidate.Grid;
        var grid = Grid.Named(delimiter, [ColumnNames.Default(0), .. names], schema)!;
        return candidate.With(grid with { HasRowNames = true });
    }
}

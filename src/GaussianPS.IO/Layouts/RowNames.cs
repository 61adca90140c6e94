namespace GaussianPS.IO;

/// <summary>Rule 6: a header one name short of every row stands over row names, as R and pandas print them.</summary>
internal static class RowNames
{
    private static readonly TextRules CounterRules = new(MaxDigits: 19);

    /// <summary>The heading with a column for row names, or null unless those are quoted or count up by one.</summary>
    public static Heading? Under(Heading heading)
    {
        var areQuoted = heading.Rows.TrueForAll(row => row.StartsQuoted);
        var areMarked = areQuoted || (heading.Rows.Count > 1 && CountUp(heading.Rows));
        return IsOneNameShort(heading) && areMarked && !AreSplitNumbers(heading) ? Widen(heading) : null;
    }

    /// <summary>In aligned columns, row names also show by standing in the margin, to the left of the header.</summary>
    /// <param name="heading">The heading with its rows cut into words.</param>
    /// <param name="places">Where its names stand.</param>
    /// <param name="isLinedUp">Whether the rows line up with the names as they are.</param>
    public static Heading? UnderAligned(Heading heading, Extent[] places, bool isLinedUp)
    {
        var marked = Under(heading);
        var isInMargin = places[0].Start > 0 && !heading.IsComment && (IsOneNameShort(heading) || !isLinedUp);
        var couldHaveNames = marked is not null || isInMargin;
        var linedUp = couldHaveNames ? Alignment.LineUp(Widen(heading), [Ruler.Margin, .. places]) : null;
        var fillsMargin = linedUp is not null && linedUp.Rows.TrueForAll(row => row.Cells[0].Length > 0);
        return fillsMargin ? linedUp : marked;
    }

    /// <summary>
    /// Under one name, 1 345 could be a row name and a value, or one number. It is the number by default.
    /// </summary>
    public static Heading Settle(Heading named, Heading whole)
    {
        if (!named.Rows.TrueForAll(row => NumberLike.IsNumber(row.Text)))
        {
            return named;
        }

        // R indents a header to leave the margin to the row names, and then both readings stand.
        var isIndented = Words.IsGap(named.Line.Text[0]) && named.Rows.Count > 1 && CountUp(named.Rows);
        return isIndented ? throw Refutations.OneNumberOrColumns(named.Rows[0], named.Grid) : whole;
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

    private static bool IsOneNameShort(Heading heading)
    {
        // A blank last cell is a trailing delimiter, so it does not count, though some rows may lack their last value.
        var width = heading.Grid.Width + 1;
        var mostAreFull = 2 * heading.Rows.Count(row => row.Width == width) > heading.Rows.Count;
        var allHaveRoom = heading.Rows.TrueForAll(row => row.Width <= width && row.Cells.Length >= width);
        return !heading.IsComment && mostAreFull && allHaveRoom;
    }

    /// <summary>The extra cell of 1,000,5 is more likely half of a number.</summary>
    private static bool AreSplitNumbers(Heading heading) => heading.Grid.Delimiter == ','
        && heading.Rows.TrueForAll(row => !row.StartsQuoted && IsDigitGroup(row.Cells[1]));

    private static bool IsDigitGroup(string cell) => cell.Length == 3 && cell.All(TextCursor.IsDigit);

    private static Heading Widen(Heading heading)
    {
        var (delimiter, names, schema, _) = heading.Grid;
        var grid = Grid.Named(delimiter, [ColumnNames.Default(0), .. names], schema)!;
        return heading.With(grid with { HasRowNames = true });
    }
}

namespace GaussianPS;

/// <summary>
/// Scans one unsigned number, and decides which of its marks group digits and which is the decimal mark:
/// <c>numeral = digits {group-mark digits} [decimal-mark digits] [exponent]</c>.
/// </summary>
internal static class NumeralScanner
{
    // Any larger exponent is refused alike, so it saturates here.
    private const long ExponentCeiling = 10_000_000_000;

    private static readonly string[] ExponentMarks = ["e", "E", " E", "*^"];
    private static readonly string[] FortranMarks = ["D", "d"];

    public static bool IsAtNumeral(TextCursor cursor) =>
        TextCursor.IsDigit(cursor.Peek()) || (cursor.Peek() == '.' && TextCursor.IsDigit(cursor.Peek(1)));

    public static bool TryScan(TextCursor cursor, TextRules rules, out Numeral numeral)
    {
        var start = cursor.Position;
        var runs = ScanRuns(cursor);
        var exponent = ScanExponent(cursor);
        numeral = default;

        var last = runs[runs.Count - 1];
        var endsInFraction = last.Mark is '.' or ',' && (runs.Count == 2 || last.Mark != runs[1].Mark);
        var couldBeThousands = runs.Count == 2 && runs[0].Length > 0 && last.Length == 3 && exponent is null;
        if (endsInFraction && couldBeThousands && !rules.IsDecimalMark(last.Mark))
        {
            if (!rules.IsGroupMark(last.Mark))
            {
                return cursor.Fail(TextFaultKind.Ambiguous, last.Start - 1, AmbiguousMarkAdvice(last.Mark));
            }

            endsInFraction = false;
        }

        var groups = endsInFraction ? runs.GetRange(0, runs.Count - 1) : runs;
        if (FindBadGroup(cursor.Text, groups, rules) is { } bad)
        {
            return cursor.Fail(
                TextFaultKind.Invalid,
                bad.Start - 1,
                "The digits are not in groups of three. Write one number as 1234567, and two parts as 3+4i.");
        }

        var whole = string.Concat(groups.Select(group => group.In(cursor.Text)));
        numeral = new Numeral(start, whole, endsInFraction ? last.In(cursor.Text) : null, exponent);
        return true;
    }

    private static List<Run> ScanRuns(TextCursor cursor)
    {
        List<Run> runs = [new('\0', cursor.Position, cursor.SkipDigits())];

        // A point may end a number, as in NumPy's "2.". Every other mark needs a digit after it.
        while (MarkOf(cursor.Peek()) is { } mark && (mark == '.' || TextCursor.IsDigit(cursor.Peek(1))))
        {
            runs.Add(new Run(mark, ++cursor.Position, cursor.SkipDigits()));
            if (runs[runs.Count - 1].Length == 0)
            {
                break;
            }
        }

        return runs;
    }

    private static char? MarkOf(char c) => c switch
    {
        '.' or ',' or '_' => c,
        '\'' or '\u2019' => '\'',
        ' ' or '\u00A0' or '\u2007' or '\u2009' or '\u202F' => ' ',
        _ => null,
    };

    private static long? ScanExponent(TextCursor cursor)
    {
        var start = cursor.Position;

        // Fortran's D always has a sign after it, and 1d5 could be anything.
        var isFortran = cursor.Peek() is 'D' or 'd' && cursor.Peek(1) is '+' or '-';
        var sign = cursor.TakeAny(isFortran ? FortranMarks : ExponentMarks) ? cursor.TakeSign() : (int?)null;
        if (sign is null || !TextCursor.IsDigit(cursor.Peek()))
        {
            cursor.Position = start;
            return null;
        }

        var exponent = 0L;
        for (; TextCursor.IsDigit(cursor.Peek()); cursor.Position++)
        {
            exponent = Math.Min((10 * exponent) + cursor.Peek() - '0', ExponentCeiling);
        }

        return sign < 0 ? -exponent : exponent;
    }

    private static Run? FindBadGroup(string text, List<Run> groups, TextRules rules)
    {
        if (groups.Count == 1)
        {
            return null;
        }

        var innerLength = rules.GroupsInTwos && groups[1].Length == 2 ? 2 : 3;
        if (groups[0].Length == 0 || groups[0].Length > innerLength || text[groups[0].Start] == '0')
        {
            return groups[1];
        }

        for (var k = 1; k < groups.Count; k++)
        {
            if (groups[k].Mark != groups[1].Mark || groups[k].Length != (k == groups.Count - 1 ? 3 : innerLength))
            {
                return groups[k];
            }
        }

        return null;
    }

    private static string AmbiguousMarkAdvice(char mark)
    {
        var (thousands, decimals) = mark == ',' ? ("en-US", "de-DE") : ("de-DE", "en-US");
        return $"The '{mark}' could mark thousands or decimals. Write the number without it, "
            + $"or give -Culture: {thousands} for thousands, {decimals} for decimals.";
    }

    /// <summary>Digits in a row, with the mark before them.</summary>
    private readonly record struct Run(char Mark, int Start, int Length)
    {
        public string In(string text) => text.Substring(Start, Length);
    }
}

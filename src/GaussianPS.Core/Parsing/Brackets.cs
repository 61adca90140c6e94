namespace GaussianPS;

/// <summary>
/// The brackets around a value, which may hold a sum or a pair, or may be an accountant's minus sign.
/// </summary>
internal static class Brackets
{
    public const string NegativeAdvice =
        "Spreadsheets write a negative number in parentheses. Write it with a minus sign, or without the parentheses.";

    private const string Openers = "(<[{";
    private const string Closers = ")>]}";

    private static readonly string[] Constructors =
        ["complex", "Complex", "COMPLEX", "np.complex128", "np.float64", "np.int64", "ZZ_I"];

    /// <summary>
    /// Narrows the cursor to the inside of any brackets, and finds the separator if they hold a pair.
    /// </summary>
    public static bool TryOpen(TextCursor cursor, TextRules rules, bool allowsPair, out int? separator)
    {
        separator = null;
        var start = cursor.Position;
        var isNamed = cursor.TakeAny(Constructors);
        var kind = Openers.IndexOf(cursor.Peek());
        if (kind < 0 || ClosesEarly(cursor))
        {
            cursor.Position = start;
            return true;
        }

        if (cursor.Text[cursor.End - 1] != Closers[kind])
        {
            return cursor.Fail(
                TextFaultKind.Invalid,
                cursor.Position,
                $"This '{Openers[kind]}' needs a '{Closers[kind]}' at the end of the value.");
        }

        cursor.Position++;
        cursor.End--;
        cursor.Trim();
        var inside = cursor.Text.Substring(cursor.Position, cursor.End - cursor.Position);
        var split = allowsPair ? FindSeparator(inside) : -1;
        var isParenthesis = Openers[kind] == '(';
        if (split >= 0)
        {
            separator = cursor.Position + split;
            return isNamed || !CouldBeOneNumber(inside, split, isParenthesis, rules) || cursor.Fail(
                TextFaultKind.Ambiguous,
                separator.Value,
                "This could be a pair or one number. Put a space after the comma of a pair, or drop the brackets.");
        }

        if (!isParenthesis)
        {
            return cursor.Fail(TextFaultKind.Invalid, start, allowsPair
                ? "These brackets should hold a pair, such as [3, 4]. "
                    + "The digits of an expansion go to ConvertFrom-GaussianExpansion."
                : "Write an integer without brackets.");
        }

        if (allowsPair && CouldBePairWithUnit(inside, rules))
        {
            return cursor.Fail(
                TextFaultKind.Ambiguous,
                start,
                "This could be a pair or one number. Write it as a sum, with no comma.");
        }

        return isNamed || !IsUnsignedNumber(inside) || cursor.Fail(TextFaultKind.Ambiguous, start, NegativeAdvice);
    }

    /// <summary>Whether a parenthesis here wraps only the first term, as in Maxima's (-4*%i)-3.</summary>
    private static bool ClosesEarly(TextCursor cursor)
    {
        var depth = 0;
        for (var k = cursor.Position; cursor.Peek() == '(' && k < cursor.End - 1; k++)
        {
            depth += cursor.Text[k] == '(' ? 1 : cursor.Text[k] == ')' ? -1 : 0;
            if (depth == 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A semicolon, else a comma before a space, else the only comma between two plain numbers.</summary>
    private static int FindSeparator(string inside)
    {
        var semicolon = inside.IndexOf(';');
        if (semicolon >= 0)
        {
            return semicolon;
        }

        for (var k = 0; k + 1 < inside.Length; k++)
        {
            if (inside[k] == ',' && !TextCursor.IsDigit(inside[k + 1]))
            {
                return k;
            }
        }

        return inside.IndexOf(',') == inside.LastIndexOf(',') && HasNoUnit(inside) ? inside.IndexOf(',') : -1;
    }

    /// <summary>Whether the comma could instead group digits, as in (1,234), or mark decimals, as in (90,00).</summary>
    private static bool CouldBeOneNumber(string inside, int split, bool isParenthesis, TextRules rules)
    {
        if (inside[split] != ',' || split == 0 || !TextCursor.IsDigit(inside[split - 1]))
        {
            return false;
        }

        var before = inside.Take(split).Count(TextCursor.IsDigit);
        var after = inside.Skip(split + 1).TakeWhile(TextCursor.IsDigit).Count();
        var couldGroup = after == 3 && before <= 3 && isParenthesis && !rules.ParenthesesHoldPairs;
        var hasLeadingZero = after > 1 && inside[split + 1] == '0';
        var couldMarkDecimals = after > 0 && isParenthesis && rules.IsDecimalMark(',');
        return couldGroup || hasLeadingZero || couldMarkDecimals;
    }

    /// <summary>Whether the text is like 1,0i: one term with a decimal comma, or the pair of 1 and 0i.</summary>
    private static bool CouldBePairWithUnit(string inside, TextRules rules)
    {
        var afterComma = inside.SkipWhile(c => c != ',').Skip(1).TakeWhile(TextCursor.IsDigit);
        var isSettled = rules.IsDecimalMark(',') || (rules.IsGroupMark(',') && afterComma.Count() == 3);
        var isOneTerm = !inside.Skip(1).Any(c => TextCursor.SignOf(c) != 0);
        var hasOnlyOneComma = inside.Count(c => c == ',') == 1 && !inside.Contains(".");
        return !isSettled && isOneTerm && hasOnlyOneComma && !HasNoUnit(inside);
    }

    private static bool IsUnsignedNumber(string inside) =>
        inside.Length > 0 && (TextCursor.IsDigit(inside[0]) || inside[0] == '.') && HasNoUnit(inside);

    private static bool HasNoUnit(string text) => !text.Any(ShowsUnit);

    // Every spelling of the unit has a letter other than an exponent's, a surrogate, or GAP's parenthesis.
    private static bool ShowsUnit(char c) =>
        (char.IsLetter(c) && c is not ('e' or 'E' or 'd' or 'D')) || char.IsSurrogate(c) || c == '(';
}

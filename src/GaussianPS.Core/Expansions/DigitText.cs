using System.Runtime.CompilerServices;
using System.Text;

namespace GaussianPS;

/// <summary>The two written forms of an expansion. Users store the list, so what it reads may only ever grow.</summary>
internal static class DigitText
{
    /// <summary>The digits, leading digit first. The brackets keep a spreadsheet from taking them for a formula.</summary>
    [MethodImpl(Jit.Hot)]
    public static string List(Digit[] digits)
    {
        var length = 1 + (2 * digits.Length);
        foreach (var digit in digits)
        {
            length += SignLength(digit);
        }

#if NET
        return digits.Length == 0 ? "[]" : string.Create(length, digits, Write);
#else
        var text = new char[length];
        Write(text, digits);
        return digits.Length == 0 ? "[]" : new string(text);
#endif
    }

    public static string Expression(Digit[] digits)
    {
        var text = new StringBuilder();
        for (var power = digits.Length - 1; power >= 0; power--)
        {
            if (digits[power] == Digit.Zero)
            {
                continue;
            }

            var isNegative = digits[power] is Digit.MinusOne or Digit.MinusI;
            var isImaginary = digits[power] is Digit.I or Digit.MinusI;
            text.Append(text.Length == 0 ? (isNegative ? "-" : "") : (isNegative ? " - " : " + "));
            text.Append(power == 0 ? (isImaginary ? "i" : "1") : (isImaginary ? "i*(1+i)" : "(1+i)"));
            if (power > 1)
            {
                text.Append('^').Append(power);
            }
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    /// <summary>Reads a list, with or without its brackets, split by spaces or commas. Returns null on success.</summary>
    public static TextFault? Read(string text, out Digit[] digits)
    {
        var cursor = new TextCursor(text);
        List<Digit> found = [];
        cursor.Trim();
        if (cursor.AtEnd)
        {
            cursor.Fail(TextFaultKind.Missing, 0, "The digits are empty. Write [] for the expansion of 0.");
        }
        else if (cursor.Peek() == '[' && text[cursor.End - 1] != ']')
        {
            cursor.Fail(TextFaultKind.Invalid, cursor.End, "The closing ']' is missing, so the digits may have been cut short.");
        }
        else if (cursor.Peek() == '[')
        {
            cursor.Position++;
            cursor.End--;
            cursor.Trim();
        }

        while (cursor.Fault is null && !cursor.AtEnd)
        {
            found.Add(TakeDigit(cursor));
        }

        found.Reverse();
        digits = [.. found];
        return cursor.Fault;
    }

    [MethodImpl(Jit.Hot)]
#if NET
    private static void Write(Span<char> text, Digit[] digits)
#else
    private static void Write(char[] text, Digit[] digits)
#endif
    {
        const string Symbols = "01i1i";
        var end = 1;
        for (var power = digits.Length - 1; power >= 0; power--)
        {
            // The sign is always written and only sometimes kept, since a branch could not be predicted.
            text[end] = '-';
            end += SignLength(digits[power]);
            text[end] = Symbols[(int)digits[power]];
            text[end + 1] = ' ';
            end += 2;
        }

        (text[0], text[end - 1]) = ('[', ']');
    }

    // Only the last two digits have a minus sign.
    private static int SignLength(Digit digit) => ((int)digit + 1) >> 2;

    private static Digit TakeDigit(TextCursor cursor)
    {
        var start = cursor.Position;
        var turns = cursor.TakeSign() < 0 ? 2 : 0;
        var symbol = cursor.Peek();
        var end = ++cursor.Position;
        cursor.SkipSpaces();
        if (cursor.Peek() == ',' && cursor.Position + 1 < cursor.End)
        {
            cursor.Position++;
            cursor.SkipSpaces();
        }

        if (symbol is not ('0' or '1' or 'i' or 'I') || (cursor.Position == end && !cursor.AtEnd))
        {
            cursor.Fail(TextFaultKind.Invalid, start, "The digits are 0, 1, -1, i and -i, with spaces between them, such as [-i 0 1].");
        }

        return symbol == '0' ? Digit.Zero : DigitMath.PowerOfI(symbol == '1' ? turns : turns + 1);
    }
}

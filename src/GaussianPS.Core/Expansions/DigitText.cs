using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>Lists the digits of an expansion, with no branch that depends on them.</summary>
internal static class DigitText
{
    /// <summary>
    /// The digits, leading digit first. The brackets keep a spreadsheet from taking them for a formula.
    /// </summary>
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
}

using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The common case without allocation: <c>-90</c> and <c>90+44i</c> in ASCII, with parts that fit machine words.
/// It declines all else, which the full grammar then reads or refuses.
/// </summary>
internal static class PlainText
{
    // Nineteen digits cannot overflow an unsigned word.
    private const int MaxDigits = 19;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadInteger(Chars text, out long value)
    {
        var position = 0;
        return TryTakeInteger(text, ref position, out value) && position == text.Length;
    }

    [MethodImpl(Jit.Hot)]
    public static bool TryReadValue(Chars text, char unit, out long first, out long second)
    {
        var position = 0;
        second = 0;
        if (!TryTakeInteger(text, ref position, out first))
        {
            return false;
        }

        if (position == text.Length)
        {
            return true;
        }

        var hasSecondTerm = text[position] is '+' or '-' && TryTakeInteger(text, ref position, out second);
        return hasSecondTerm && position == text.Length - 1 && text[position] == unit;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryTakeInteger(Chars text, ref int position, out long value)
    {
        var first = position < text.Length ? text[position] : '\0';
        var negative = first == '-' ? 1 : 0;
        var start = position + negative + (first == '+' ? 1 : 0);
        var end = start;
        var magnitude = 0UL;
        for (; end < text.Length && (uint)(text[end] - '0') <= 9; end++)
        {
            magnitude = (10 * magnitude) + (uint)(text[end] - '0');
        }

        position = end;
        value = ((long)magnitude ^ -negative) + negative;
        return end > start && end - start <= MaxDigits && magnitude <= long.MaxValue;
    }
}

using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
#endif

namespace GaussianPS;

/// <summary>
/// The common case without allocation: <c>-90</c> and <c>90+44i</c> in ASCII, with parts that fit machine words.
/// It declines all else, which the full grammar then reads or refuses.
/// </summary>
internal static class PlainText
{
    // Nineteen digits cannot overflow an unsigned word.
    private const int MaxDigits = 19;

    [MethodImpl(Jit.Inline)]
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

    // A small caller has no budget to inline this, and must not get an unoptimised copy.
    [MethodImpl(Jit.Inline | Jit.Hot)]
    private static bool TryTakeInteger(Chars text, ref int position, out long value)
    {
        var first = position < text.Length ? text[position] : '\0';
        var negative = first == '-' ? 1 : 0;
        var start = position + negative + (first == '+' ? 1 : 0);
        var end = start;
        var magnitude = 0UL;
#if NET
        for (; end + 4 <= text.Length && TryReadFour(text.Slice(end, 4), out var four); end += 4)
        {
            magnitude = (10_000 * magnitude) + four;
        }
#endif

        for (; end < text.Length && (uint)(text[end] - '0') <= 9; end++)
        {
            magnitude = (10 * magnitude) + (uint)(text[end] - '0');
        }

        position = end;
        value = ((long)magnitude ^ -negative) + negative;
        return end > start && end - start <= MaxDigits && magnitude <= long.MaxValue;
    }
#if NET

    /// <summary>Four digits as one word, in which each character is a 16-bit lane with the first lowest.</summary>
    [MethodImpl(Jit.Inline)]
    private static bool TryReadFour(Chars text, out ulong value)
    {
        const ulong Lanes = 0x0001_0001_0001_0001;
        var digits = MemoryMarshal.Read<ulong>(MemoryMarshal.AsBytes(text)) ^ ('0' * Lanes);

        // The product adds 1000, 100, 10 and 1 times the four lanes in its top lane.
        value = (digits * 0x03E8_0064_000A_0001) >> 48;

        // A lane is at most 9 if neither it nor it plus 6 reaches 16.
        return BitConverter.IsLittleEndian && ((digits | (digits + (6 * Lanes))) & (0xFFF0 * Lanes)) == 0;
    }
#endif
}

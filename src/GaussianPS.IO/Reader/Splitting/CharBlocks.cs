using System.Runtime.CompilerServices;
#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace GaussianPS.IO;

/// <summary>
/// Searches a block of characters at once. Rows are so short that a call to IndexOf would cost more than its search.
/// </summary>
internal static class CharBlocks
{
    /// <summary>The characters in a block. A buffer needs this many to spare after its text.</summary>
    public const int Size = 16;

    /// <summary>A bit for each place in the block that holds one of three characters.</summary>
    [MethodImpl(Jit.Inline)]
    public static uint Matches(char[] text, int start, char first, char second, char third)
    {
#if NET
        var block = Vector256.Create<ushort>(MemoryMarshal.Cast<char, ushort>(text.AsSpan(start, Size)));
        var found = Vector256.Equals(block, Vector256.Create((ushort)first))
            | Vector256.Equals(block, Vector256.Create((ushort)second))
            | Vector256.Equals(block, Vector256.Create((ushort)third));
        return found.ExtractMostSignificantBits();
#else
        var found = 0u;
        for (var k = 0; k < Size; k++)
        {
            var c = text[start + k];
            found |= c == first || c == second || c == third ? 1u << k : 0;
        }

        return found;
#endif
    }

    /// <summary>The place of the lowest bit of a mask other than 0.</summary>
    [MethodImpl(Jit.Inline)]
    public static int First(uint matches) =>
#if NET
        BitOperations.TrailingZeroCount(matches);
#else
        BitMath.Log2(matches & (0 - matches));
#endif
}

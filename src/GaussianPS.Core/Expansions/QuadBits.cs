using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The bits of a, b, a+b and a−b, for a caller that walks down them and subtracts only multiples of the current bit.
/// The bits below that one never change, so they shrink to a tail of at most four bits. A head followed by its tail
/// compares with m·unit + c exactly as the number compares with m·2^k + c, for |c| ≤ 3.
/// </summary>
/// <remarks>
/// This spares the paper's expansion a long comparison and a long subtraction for every digit. Suppose that k is 1000
/// and a is 3·2^1000 − 1, and the octagon asks whether a ≤ 3·2^1000 − 2. The head of a is 2, and below it stand 1000
/// ones, whose tail is 1111 with the unit 16. So the question becomes whether 2·16 + 15 ≤ 3·16 − 2, and both answers
/// are no. Subtracting the term 2^1000 then changes only the head, from 2 to 1.
/// </remarks>
internal readonly struct QuadBits
{
    private const int TailBits = 4;

    // The four numbers take turns, a word each, in two's complement.
    private readonly ulong[] _words;

    // The place of the lowest bit that is set in a or b. It counts as bit 0 of the tails.
    private readonly int _floor;
    private readonly Quad _lowestFour;

    // From the third bit up to these places, each number's bits are all alike, so it lies within 4 of a multiple.
    private readonly Quad _runEnds;

    /// <param name="z">A value other than 0.</param>
    /// <param name="top">The highest place that will be asked for.</param>
    [MethodImpl(Jit.Hot)]
    public QuadBits(GaussianInteger z, int top)
    {
        _words = new ulong[4 * (((top + (2 * TailBits)) / 64) + 2)];
        Store(z.Real, 0);
        Store(z.Imaginary, 1);
        AddAndSubtract();
        _floor = BitMath.TrailingZeros(z);
        _lowestFour = new Quad(Nibble(0, _floor), Nibble(1, _floor), Nibble(2, _floor), Nibble(3, _floor));
        _runEnds = new Quad(RunEnd(0, top), RunEnd(1, top), RunEnd(2, top), RunEnd(3, top));
    }

    public int Floor => _floor;

    /// <summary>The numbers divided by 2^place, for a place so high that they lie in −8 to 7.</summary>
    [MethodImpl(Jit.Inline)]
    public Quad Heads(int place) => new(Signed(0, place), Signed(1, place), Signed(2, place), Signed(3, place));

    /// <summary>The four bits at a place, with that of a lowest.</summary>
    [MethodImpl(Jit.Inline)]
    public int At(int place)
    {
        var index = 4 * (place >> 6);
        var (a, b) = (_words[index] >> place, _words[index + 1] >> place);
        var (sum, difference) = (_words[index + 2] >> place, _words[index + 3] >> place);
        return (int)((a & 1) + (2 * (b & 1)) + (4 * (sum & 1)) + (8 * (difference & 1)));
    }

    /// <summary>The tails below a place, their unit, and the lowest place that has the same.</summary>
    [MethodImpl(Jit.Hot)]
    public (Quad Tails, int Unit, int LowestPlace) TailsBelow(int place)
    {
        var length = place - _floor;
        var unit = 1 << Math.Min(length, TailBits);
        var lowest = length <= TailBits ? place : _floor + TailBits + 1;

        // Up to four bits are kept as they are. A longer run of like bits reads the same; mixed bits become 01.
        [MethodImpl(Jit.Inline)]
        int Tail(int lowestFour, int runEnd)
        {
            var isMixed = length > TailBits && place > runEnd;
            lowest = isMixed ? Math.Max(lowest, runEnd + 1) : lowest;
            return isMixed ? 0b0100 : lowestFour & (unit - 1);
        }

        var (four, ends) = (_lowestFour, _runEnds);
        var tails = new Quad(
            Tail(four.A, ends.A),
            Tail(four.B, ends.B),
            Tail(four.Sum, ends.Sum),
            Tail(four.Difference, ends.Difference));
        return (tails, unit, lowest);
    }

    [MethodImpl(Jit.Inline)]
    private int Nibble(int row, int place)
    {
        var index = (4 * (place >> 6)) + row;
        return (int)((_words[index] >> place) | (_words[index + 4] << 1 << ~place)) & 0b1111;
    }

    [MethodImpl(Jit.Inline)]
    private int Signed(int row, int place) => (Nibble(row, place) ^ 8) - 8;

    [MethodImpl(Jit.Hot)]
    private int RunEnd(int row, int top)
    {
        var first = Nibble(row, _floor + 2) & 1;
        var end = _floor + 3;
        while (end < top && (Nibble(row, end) & 1) == first)
        {
            end++;
        }

        return end;
    }

    [MethodImpl(Jit.Hot)]
    private void Store(BigInteger part, int row)
    {
        var sign = part.Sign < 0 ? ulong.MaxValue : 0;
        for (var index = row; index < _words.Length; index += 4)
        {
            _words[index] = sign;
        }

        if (BitMath.FitsWord(part))
        {
            _words[row] = (ulong)(long)part;
            return;
        }

        var bytes = part.ToByteArray();
        for (var k = 0; k < bytes.Length; k++)
        {
            _words[(4 * (k >> 3)) + row] ^= (ulong)(byte)(bytes[k] ^ sign) << (8 * k);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void AddAndSubtract()
    {
        var (carry, borrow) = (0UL, 0UL);
        for (var index = 0; index < _words.Length; index += 4)
        {
            var (a, b) = (_words[index], _words[index + 1]);
            var sum = _words[index + 2] = a + b + carry;
            var difference = _words[index + 3] = a - b - borrow;
            carry = ((a & b) | ((a | b) & ~sum)) >> 63;
            borrow = ((~a & b) | ((~a | b) & difference)) >> 63;
        }
    }
}

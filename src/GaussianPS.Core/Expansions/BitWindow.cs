namespace GaussianPS;

/// <summary>
/// A long integer F seen from bit k, for a caller that walks k downward and subtracts only multiples of 2^k.
/// The bits below k never change, so they shrink to a four-bit tail. <see cref="Value"/> then compares with
/// m·<see cref="Unit"/> + c exactly as F compares with m·2^k + c, for |c| ≤ 3.
/// </summary>
internal struct BitWindow
{
    private const int TailBits = 4;

    private readonly byte[] _bytes;
    private readonly int _lowestFour;

    // Bits 2 to _runEnd - 1 are all alike. While k is in that run, F lies within 4 of a multiple of 2^k.
    private readonly int _runEnd;
    private int _k;

    /// <summary>Opens the window at a bit k so high that F / 2^k is small.</summary>
    public BitWindow(BigInteger f, int k)
    {
        _bytes = f.ToByteArray();
        _lowestFour = _bytes[0] & 0b1111;
        _runEnd = 3;
        while (_runEnd < k && Bit(_runEnd) == Bit(2))
        {
            _runEnd++;
        }

        _k = k;
        Head = (int)(f >> k);
    }

    /// <summary>floor(F / 2^k).</summary>
    public int Head { get; set; }

    /// <summary>What stands for 2^k in <see cref="Value"/>.</summary>
    public readonly int Unit => 1 << Math.Min(_k, TailBits);

    public readonly int Value => (Head * Unit) + Tail;

    // Up to four bits are kept as they are. A longer run of like bits reads the same; mixed bits become 01.
    private readonly int Tail => _k <= TailBits || _k <= _runEnd ? _lowestFour & (Unit - 1) : 0b0100;

    public void MoveDown() => Head = (2 * Head) + Bit(--_k);

    // Past the last byte, two's complement repeats the sign.
    private readonly int Bit(int position) =>
        position >> 3 < _bytes.Length ? (_bytes[position >> 3] >> (position & 7)) & 1 : _bytes[_bytes.Length - 1] >> 7;
}

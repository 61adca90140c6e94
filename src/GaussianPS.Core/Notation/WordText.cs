using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The common case of <see cref="ValueText"/> without allocation: a Gaussian integer whose parts fit machine words.
/// The text of each part is cut from that of the value.
/// </summary>
internal sealed class WordText
{
    // Two signs, two parts of nineteen digits, and the unit. The text ends where the buffer does.
    private readonly char[] _text = new char[41];
    private int _start;
    private int _realEnd;
    private long _imaginary;

    [MethodImpl(Jit.Inline)]
    public Chars Value() => Slice(_start, _text.Length);

    [MethodImpl(Jit.Inline)]
    public Chars Real() => _realEnd == _start ? "0" : Slice(_start, _realEnd);

    [MethodImpl(Jit.Inline)]
    public Chars Imaginary() => _imaginary switch
    {
        -1 => "-1",
        0 => "0",
        1 => "1",
        _ => Slice(_text[_realEnd] == '+' ? _realEnd + 1 : _realEnd, _text.Length - 1),
    };

    /// <summary>Writes a+bi over the last value.</summary>
    [MethodImpl(Jit.Hot)]
    public WordText Of(long a, long b)
    {
        var start = _text.Length;
        if (b != 0)
        {
            start = Put('i', start);
            start = b is 1 or -1 ? start : PutDigits(b, start);
            start = b < 0 || a != 0 ? Put(b < 0 ? '-' : '+', start) : start;
        }

        (_realEnd, _imaginary) = (start, b);
        if (a != 0 || b == 0)
        {
            start = PutDigits(a, start);
            start = a < 0 ? Put('-', start) : start;
        }

        _start = start;
        return this;
    }

    [MethodImpl(Jit.Inline)]
    private Chars Slice(int start, int end) => new(_text, start, end - start);

    [MethodImpl(Jit.Inline)]
    private int Put(char c, int end)
    {
        _text[end - 1] = c;
        return end - 1;
    }

    [MethodImpl(Jit.Inline)]
    private int PutDigits(long number, int end)
    {
        var (text, rest) = (_text, number < 0 ? 0 - (ulong)number : (ulong)number);
        do
        {
            var tens = rest / 10;
            (text[--end], rest) = ((char)('0' + (rest - (10 * tens))), tens);
        }
        while (rest > 0);

        return end;
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// The common case of <see cref="ValueText"/> without allocation: a Gaussian integer whose parts fit machine words.
/// </summary>
internal sealed class WordText
{
    // Two signs, two parts of nineteen digits, and the unit.
    private readonly char[] _text = new char[41];

    /// <summary>The text of a+bi, which is valid until the next call.</summary>
    [MethodImpl(Jit.Hot)]
    public Chars Of(long a, long b)
    {
        var start = _text.Length;
        if (b != 0)
        {
            _text[--start] = 'i';
            start = b is 1 or -1 ? start : PutDigits(b, start);
            start = b < 0 || a != 0 ? Put(b < 0 ? '-' : '+', start) : start;
        }

        if (a != 0 || b == 0)
        {
            start = PutDigits(a, start);
            start = a < 0 ? Put('-', start) : start;
        }

#if NET
        return _text.AsSpan(start);
#else
        return new(_text, start, _text.Length - start);
#endif
    }

    [MethodImpl(Jit.Inline)]
    private int Put(char c, int end)
    {
        _text[end - 1] = c;
        return end - 1;
    }

    [MethodImpl(Jit.Inline)]
    private int PutDigits(long number, int end)
    {
        var rest = number < 0 ? 0 - (ulong)number : (ulong)number;
        do
        {
            var tens = rest / 10;
            (end, rest) = (Put((char)('0' + (rest - (10 * tens))), end), tens);
        }
        while (rest > 0);

        return end;
    }
}

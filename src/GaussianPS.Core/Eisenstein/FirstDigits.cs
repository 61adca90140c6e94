namespace GaussianPS;

/// <summary>
/// The minimal expansion that takes, from the lowest digit up, the first digit that still allows the minimal length.
/// A pass from the top keeps the carries that can still end in 0, so the choices never meet a dead end.
/// </summary>
internal sealed class FirstDigits
{
    private static readonly int CarryCount = EisensteinCarries.Values.Count;

    private static readonly int[] Successors =
    [
        .. Enumerable.Range(0, CarryCount * TritPairs.Kinds)
            .Select(index => EisensteinCarries.Successors(index % CarryCount, index / CarryCount)),
    ];

    private readonly TritPairs _trits;
    private readonly int _length;

    // For each place, the carries into it that can still end in 0.
    private readonly int[] _live;

    private FirstDigits(TritPairs trits)
    {
        (_trits, _length) = (trits, EisensteinEuclidean.Length(trits));
        _live = new int[((_length + 1) / 2) + 1];
    }

    /// <summary>The digits, lowest power first.</summary>
    public static EisensteinDigit[] Of(EisensteinInteger z, CancellationToken cancellation)
    {
        var search = new FirstDigits(new TritPairs(z, cancellation));
        search.FindLiveCarries();
        return search.Choose(cancellation);
    }

    private void FindLiveCarries()
    {
        var top = _live.Length - 1;
        var rest = _trits.From(top);
        for (var carry = 0; carry < CarryCount; carry++)
        {
            _live[top] |= EisensteinCarries.Values[carry] == (-rest.A, -rest.B) ? 1 << carry : 0;
        }

        for (var place = top - 1; place >= 0; place--)
        {
            for (var carry = 0; carry < CarryCount; carry++)
            {
                _live[place] |= CanGoOn(place, carry) ? 1 << carry : 0;
            }
        }
    }

    private bool CanGoOn(int place, int carry) => HasOneDigit(place)
        ? FirstPair(place, carry) is not null
        : (Successors[(_trits[place] * CarryCount) + carry] & _live[place + 1]) != 0;

    private EisensteinDigit[] Choose(CancellationToken cancellation)
    {
        var digits = new EisensteinDigit[_length];
        var carry = EisensteinCarries.Zero;
        for (var place = 0; place < _live.Length - 1; place++)
        {
            cancellation.ThrowIfCancellationRequested();
            (digits[2 * place], var high, carry) = FirstPair(place, carry)!.Value;
            if (!HasOneDigit(place))
            {
                digits[(2 * place) + 1] = high;
            }
        }

        return digits;
    }

    /// <summary>The first two digits at a place that leave a live carry, and that carry.</summary>
    private (EisensteinDigit Low, EisensteinDigit High, int Carry)? FirstPair(int place, int carry)
    {
        var lastHigh = HasOneDigit(place) ? EisensteinDigit.Zero : EisensteinDigit.MinusW;
        var trits = _trits[place];
        for (var low = EisensteinDigit.Zero; low <= EisensteinDigit.MinusW; low++)
        {
            for (var high = EisensteinDigit.Zero; high <= lastHigh; high++)
            {
                var next = EisensteinCarries.Next(carry, trits, low.Turned(place), high.Turned(place));
                if (_live[place + 1].Has(next))
                {
                    return (low, high, next);
                }
            }
        }

        return null;
    }

    // If the length is odd, the top place has no high digit.
    private bool HasOneDigit(int place) => (2 * place) + 1 == _length;
}

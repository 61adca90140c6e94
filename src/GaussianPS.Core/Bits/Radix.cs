namespace GaussianPS;

/// <summary>Converts between an integer and its words in some base, by halves and with checks for a stop.</summary>
/// <param name="wordBase">The base, which fits a long.</param>
/// <param name="cancellation">Stops a long conversion.</param>
internal sealed class Radix(long wordBase, CancellationToken cancellation)
{
    // _powers[k] is wordBase^(2^k), which joins or splits two runs of 2^k words.
    private readonly List<BigInteger> _powers = [wordBase];

    /// <summary>The sum of words[k]·base^k. A word may be negative, or past the base.</summary>
    public BigInteger Join(long[] words) => words.Length == 0 ? 0 : Join(words, 0, words.Length);

    /// <summary>So many words of a number that is not negative and needs no more, lowest first.</summary>
    public long[] Split(BigInteger number, int count)
    {
        var words = new long[count];
        Split(number, words, 0, count);
        return words;
    }

    private BigInteger Join(long[] words, int start, int count)
    {
        if (count == 1)
        {
            return words[start];
        }

        var level = BitMath.Log2((ulong)count - 1);
        var low = 1 << level;
        return Join(words, start, low) + (Join(words, start + low, count - low) * Power(level));
    }

    private void Split(BigInteger number, long[] words, int start, int count)
    {
        if (count == 1)
        {
            words[start] = (long)number;
            return;
        }

        var level = BitMath.Log2((ulong)count - 1);
        var low = 1 << level;
        var (quotient, remainder) = LongDivision.Of(number, Power(level), cancellation);
        Split(quotient, words, start + low, count - low);
        Split(remainder, words, start, low);
    }

    private BigInteger Power(int level)
    {
        cancellation.ThrowIfCancellationRequested();
        while (_powers.Count <= level)
        {
            _powers.Add(BigInteger.Pow(_powers[_powers.Count - 1], 2));
        }

        return _powers[level];
    }
}

namespace GaussianPS;

/// <summary>Balanced ternary, whose digits, or trits, are −1, 0 and 1.</summary>
internal static class Ternary
{
    // A word of 38 places fits a long even if each place holds up to ±3.
    private const int WordTrits = 38;
    private const long WordBase = 1_350_851_717_672_992_089;

    /// <summary>Removes the lowest trit, without a branch.</summary>
    public static int TakeTrit(ref long x)
    {
        var quotient = x / 3;
        var remainder = (int)(x - (3 * quotient));
        var carry = remainder / 2;
        x = quotient + carry;
        return remainder - (3 * carry);
    }

    /// <summary>More places than a number of so many bits needs. 2/3 is just above log3 2.</summary>
    public static int PlacesFor(int bits) => (int)(2L * bits / 3) + 4;

    /// <summary>So many trits of a number, lowest first.</summary>
    public static sbyte[] Trits(BigInteger x, int places, CancellationToken cancellation)
    {
        var count = (places + WordTrits - 1) / WordTrits;
        var words = new Radix(WordBase, cancellation).Split(BigInteger.Abs(x), count);
        var trits = new sbyte[places];
        var rest = 0L;
        for (var k = 0; k < places; k++)
        {
            // What is left of one word carries into the next.
            rest += k % WordTrits == 0 ? words[k / WordTrits] : 0;
            trits[k] = (sbyte)(x.Sign * TakeTrit(ref rest));
        }

        return trits;
    }

    /// <summary>The sum of places[k]·3^k.</summary>
    public static BigInteger Sum(sbyte[] places, CancellationToken cancellation)
    {
        var words = new long[(places.Length + WordTrits - 1) / WordTrits];
        for (var k = places.Length - 1; k >= 0; k--)
        {
            words[k / WordTrits] = (3 * words[k / WordTrits]) + places[k];
        }

        return new Radix(WordBase, cancellation).Join(words);
    }
}

namespace GaussianPS.Tests;

/// <summary>Seeded values, most of them where a mistake would show.</summary>
internal static class Samples
{
    public static readonly long[] WordEnds =
    [
        .. from shift in new[] { 0, 1, 31, 32, 61, 62, 63 }
           from multiple in new[] { 1L, 3L, -1L, -3L }
           from offset in new[] { -3, -2, -1, 0, 1, 2 }
           select unchecked((multiple << shift) + offset),
    ];

    public static BigInteger NextInteger(this Random random, int bits)
    {
        var bytes = new byte[(bits / 8) + 1];
        random.NextBytes(bytes);
        return new BigInteger(bytes) >> (7 - (bits % 8));
    }

    public static GaussianInteger NextValue(this Random random, int bits) =>
        new(random.NextInteger(bits), random.NextInteger(bits));

    /// <summary>
    /// Values at random, near octagon edges, near the axes and diagonals, and with long runs of like bits.
    /// </summary>
    public static IEnumerable<GaussianInteger> Awkward(int seed, int count, int maxBits)
    {
        var random = new Random(seed);
        for (var k = 0; k < count; k++)
        {
            var bits = random.Next(1, maxBits);
            var n = (2 * bits) + random.Next(2);
            var free = BigInteger.Abs(random.NextInteger(bits + 1));
            var (a, b) = random.Next(6) switch
            {
                0 => (random.NextInteger(bits), random.NextInteger(bits)),
                1 => (Paper.W(n) - 2, free),
                2 => (Paper.W(n + 1) - 3 - Paper.W(n - 2) - free, Paper.W(n - 2) + free),
                3 => (free, 0),
                4 => (free, free),
                _ => (FewBits(bits), FewBits(bits)),
            };
            (a, b) = ((a + random.Next(-4, 5)) * Sign(), (b + random.Next(-4, 5)) * Sign());
            var shift = random.Next(3) == 0 ? random.Next(70) : 0;
            yield return random.Next(2) == 0 ? new(a << shift, b << shift) : new(b << shift, a << shift);
        }

        int Sign() => (2 * random.Next(2)) - 1;

        BigInteger FewBits(int bits) => OneBit(bits) + OneBit(bits) + OneBit(bits);

        BigInteger OneBit(int bits) => (BigInteger)Sign() << random.Next(bits);
    }

    public static IEnumerable<GaussianInteger> Square(int radius) =>
        Definition.Square(radius).Select(p => new GaussianInteger(p.X, p.Y));

    public static IEnumerable<GaussianInteger> WordCorners() =>
        from a in WordEnds from b in WordEnds select new GaussianInteger(a, b);
}

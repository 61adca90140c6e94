namespace GaussianPS.Tests;

/// <summary>
/// Seeded operands whose bits change at the edges of BigInteger's 32-bit words. Random ones never have a long run of
/// equal bits, so they miss the faults that 2^n − 1 finds.
/// </summary>
internal static class WordEdges
{
    private static readonly uint[] Words = [0, 1, 1u << 31, uint.MaxValue];

    /// <summary>Short values are as common as long ones. One in three has no second part.</summary>
    public static IEnumerable<GaussianInteger> Values(int seed, int count, int maxBits = 20_000) =>
        Pairs(seed, count, maxBits).Select(pair => pair.Left);

    /// <summary>The second of a pair is never 0, and most often about as long as the first.</summary>
    public static IEnumerable<(GaussianInteger Left, GaussianInteger Right)> Pairs(
        int seed, int count, int maxBits = 20_000)
    {
        var random = new Random(seed);
        for (var k = 0; k < count; k++)
        {
            var words = (int)Math.Pow(maxBits / 32, random.NextDouble());
            var (left, right) = (Value(random, words), Value(random, words));
            yield return (left, right == 0 ? 1 : right);
        }
    }

    private static GaussianInteger Value(Random random, int words) =>
        new(Part(random, words), random.Next(3) == 0 ? 0 : Part(random, words));

    private static BigInteger Part(Random random, int mostWords)
    {
        var words = random.Next(4) == 0 ? random.Next(1, mostWords + 1) : mostWords;
        var power = BigInteger.Pow(2, NearEdge(random, words));
        var part = random.Next(5) switch
        {
            0 or 1 => power + random.Next(-3, 4),
            2 => power - BigInteger.Pow(2, NearEdge(random, random.Next(1, words + 1))),
            3 => BigInteger.Pow(10, NearEdge(random, words) * 3 / 10) - 1,
            _ => Runs(random, words),
        };
        part *= (2 * random.Next(2)) - 1;

        // In .NET Framework, a sum may keep a spare word that a number made from bytes lacks.
        return random.Next(2) == 0 ? new BigInteger(part.ToByteArray()) : part;
    }

    private static int NearEdge(Random random, int words) =>
        (32 * words) + (random.Next(2) == 0 ? 0 : random.Next(-2, 3));

    private static BigInteger Runs(Random random, int words)
    {
        var (sum, word) = (BigInteger.Zero, uint.MaxValue);
        for (var k = 0; k < words; k++)
        {
            word = random.Next(words) < 3 ? Words[random.Next(Words.Length)] : word;
            sum = (sum * (1L << 32)) + word;
        }

        return sum;
    }
}

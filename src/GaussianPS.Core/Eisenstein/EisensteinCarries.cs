namespace GaussianPS;

/// <summary>
/// The carries between places in base 3. Writing a pair of digits d where the trits t stood turns the carry c into
/// (c + t − d)/3, if that is whole. They are found by starting from 0 and following every step, and a set of them is a
/// bit mask.
/// </summary>
internal static class EisensteinCarries
{
    /// <summary>The number of the carry 0.</summary>
    public const int Zero = 0;

    /// <summary>What <see cref="Next"/> gives where the digits cannot be written. No mask has this bit.</summary>
    public const int None = 31;

    private const int Pairs = DigitPairs.DigitCount * DigitPairs.DigitCount;

    private static readonly List<(int A, int B)> Found = [(0, 0)];
    private static readonly byte[] Steps = FollowEveryStep();

    public static IReadOnlyList<(int A, int B)> Values => Found;

    public static bool Has(this int mask, int carry) => ((mask >> carry) & 1) != 0;

    public static int Next(int carry, int trits, EisensteinDigit low, EisensteinDigit high) =>
        Steps[(((carry * TritPairs.Kinds) + trits) * Pairs) + ((int)low * DigitPairs.DigitCount) + (int)high];

    /// <summary>Every carry that some digits can leave after this carry and these trits.</summary>
    public static int Successors(int carry, int trits)
    {
        var first = ((carry * TritPairs.Kinds) + trits) * Pairs;
        var mask = 0;
        for (var pair = 0; pair < Pairs; pair++)
        {
            mask |= 1 << Steps[first + pair];
        }

        return mask & ~(1 << None);
    }

    private static byte[] FollowEveryStep()
    {
        var pairs = DigitPairs.Digits.SelectMany(_ => DigitPairs.Digits, DigitPairs.Value).ToList();
        List<byte> steps = [];
        for (var carry = 0; carry < Found.Count; carry++)
        {
            for (var kind = 0; kind < TritPairs.Kinds; kind++)
            {
                var (c, t) = (Found[carry], TritPairs.OfKind(kind));
                steps.AddRange(pairs.Select(d => NumberOfThird(c.A + t.A - d.A, c.B + t.B - d.B)));
            }
        }

        return [.. steps];
    }

    private static byte NumberOfThird(int a, int b)
    {
        if (a % 3 != 0 || b % 3 != 0)
        {
            return None;
        }

        var third = (a / 3, b / 3);
        if (!Found.Contains(third))
        {
            Found.Add(third);
        }

        return (byte)Found.IndexOf(third);
    }
}

namespace GaussianPS;

/// <summary>Writes a value as a+bi or a+bw, whole or shortened to fit a width.</summary>
internal static class ValueText
{
    private const string Gap = "...";

    // Room for the digit count of a part, with a few digits on each side of it.
    private const int CountedWidth = 28;

    public static string Whole(BigInteger integer) => Whole(new Parts(integer, 0), Ring.Gaussian);

    public static string Whole(Parts z, Ring ring) =>
        Join(z, ring, DecimalDigits.All(BigInteger.Abs(z.A)), DecimalDigits.All(BigInteger.Abs(z.B)));

    public static string Shortened(BigInteger integer, int width) =>
        Shortened(new Parts(integer, 0), Ring.Gaussian, width);

    /// <summary>The whole text if it fits, or else the ends of each long part, without converting the middle.</summary>
    public static string Shortened(Parts z, Ring ring, int width)
    {
        var (a, b) = (BigInteger.Abs(z.A), BigInteger.Abs(z.B));
        var room = width - Join(z, ring, "", "").Length;

        // Each part gets half the room, and whatever the other part leaves.
        var first = a.IsZero ? "0" : Ends(a, room - Need(b, room / 2));
        var roomLeft = room - (a.IsZero ? 0 : first.Length);
        return Join(z, ring, first, Ends(b, Math.Max(1, roomLeft)));
    }

    /// <summary>The characters that the second part takes, up to a limit. A part of 1 is not written.</summary>
    private static int Need(BigInteger magnitude, int most)
    {
        if (magnitude <= 1)
        {
            return 0;
        }

        var isSurelyLonger = DecimalDigits.CountAtLeast(magnitude) > most;
        return isSurelyLonger ? most : Math.Min(most, DecimalDigits.All(magnitude).Length);
    }

    private static string Ends(BigInteger magnitude, int width)
    {
        var dropped = Math.Max(0, DecimalDigits.CountAtLeast(magnitude) - width - 1);
        var leading = dropped == 0 ? DecimalDigits.All(magnitude) : DecimalDigits.Leading(magnitude, dropped);
        if (leading.Length <= Math.Max(width, Gap.Length + 2) && dropped == 0)
        {
            return leading;
        }

        var middle = width >= CountedWidth ? $"{Gap}({leading.Length + dropped} digits){Gap}" : Gap;
        var shown = Math.Max(2, width - middle.Length);
        return leading.Substring(0, shown - (shown / 2)) + middle + DecimalDigits.Trailing(magnitude, shown / 2);
    }

    private static string Join(Parts z, Ring ring, string first, string second)
    {
        var firstTerm = z.A.Sign < 0 ? "-" + first : first;
        if (z.B.IsZero)
        {
            return firstTerm;
        }

        var (lead, plus) = z.A.IsZero ? ("", "") : (firstTerm, "+");
        var coefficient = BigInteger.Abs(z.B).IsOne ? "" : second;
        return $"{lead}{(z.B.Sign < 0 ? "-" : plus)}{coefficient}{ring.Unit}";
    }
}

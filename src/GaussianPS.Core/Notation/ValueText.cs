namespace GaussianPS;

/// <summary>Writes a value as a+bi, whole or shortened to fit a width.</summary>
internal static class ValueText
{
    private const string Gap = "...";

    // Room for the digit count of a part, with a few digits on each side of it.
    private const int CountedWidth = 28;

    public static string Whole(GaussianInteger z) =>
        Join(z, DecimalDigits.All(BigInteger.Abs(z.Real)), DecimalDigits.All(BigInteger.Abs(z.Imaginary)));

    /// <summary>The whole text if it fits, or else the ends of each long part, without converting the middle.</summary>
    public static string Shortened(GaussianInteger z, int width)
    {
        var (real, imaginary) = (BigInteger.Abs(z.Real), BigInteger.Abs(z.Imaginary));
        var room = width - Join(z, "", "").Length;

        // Each part gets half the room, and whatever the other part leaves.
        var realText = real.IsZero ? "0" : Shortened(real, room - Need(imaginary, room / 2));
        return Join(z, realText, Shortened(imaginary, Math.Max(1, room - (real.IsZero ? 0 : realText.Length))));
    }

    private static int Need(BigInteger imaginary, int most) =>
        imaginary <= 1 ? 0 : DecimalDigits.CountAtLeast(imaginary) > most ? most : Math.Min(most, DecimalDigits.All(imaginary).Length);

    private static string Shortened(BigInteger magnitude, int width)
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

    private static string Join(GaussianInteger z, string real, string imaginary)
    {
        var realTerm = z.Real.Sign < 0 ? "-" + real : real;
        if (z.Imaginary.IsZero)
        {
            return realTerm;
        }

        var sign = z.Imaginary.Sign < 0 ? "-" : z.Real.IsZero ? "" : "+";
        return $"{(z.Real.IsZero ? "" : realTerm)}{sign}{(BigInteger.Abs(z.Imaginary).IsOne ? "" : imaginary)}i";
    }
}

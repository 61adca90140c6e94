namespace GaussianPS.IO.Tests;

internal static class Values
{
    /// <summary>A value as the product should print it.</summary>
    public static string Text(BigInteger a, BigInteger b)
    {
        if (b.IsZero)
        {
            return $"{a}";
        }

        var sign = b < 0 ? "-" : a.IsZero ? "" : "+";
        var coefficient = BigInteger.Abs(b).IsOne ? "" : $"{BigInteger.Abs(b)}";
        return $"{(a.IsZero ? "" : $"{a}")}{sign}{coefficient}i";
    }
}

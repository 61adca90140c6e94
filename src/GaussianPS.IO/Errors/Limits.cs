using System.Globalization;

namespace GaussianPS.IO;

/// <summary>The bounds that keep one bad cell from stalling a job.</summary>
internal static class Limits
{
    public const int PartDigits = 1_000_000;

    /// <summary>Room for an exported record at the limit, which writes each part twice.</summary>
    public const int RowCharacters = 5_000_000;

    /// <summary>More than a spreadsheet has. The CSV parser takes quadratic time over far wider rows.</summary>
    public const int RowCells = 20_000;

    // The length of 10^PartDigits. Only a number of just this length needs the slow comparison.
    private const int PartBits = 3_321_929;

    private static readonly Lazy<BigInteger> LeastTooLarge = new(() => BigInteger.Pow(10, PartDigits));

    public static BigInteger Check(BigInteger part)
    {
        var bits = BitMath.Length(part);
        return bits < PartBits || (bits == PartBits && BigInteger.Abs(part) < LeastTooLarge.Value)
            ? part
            : throw new GaussianException(ErrorId.InputTooLarge, $"The value is too large. A part may have at most {Text(PartDigits)} digits.");
    }

    public static string Text(long limit) => limit.ToString("N0", CultureInfo.InvariantCulture);
}

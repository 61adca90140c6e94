using System.Globalization;

namespace GaussianPS.IO;

/// <summary>The bounds that keep one bad cell from stalling a job.</summary>
internal static class Limits
{
    public const int PartDigits = 1_000_000;

    /// <summary>The longest part whose expansions are counted. The time grows with the square of the length.</summary>
    public const int CountedDigits = 10_000;

    /// <summary>The most circles in a scatter plot. A browser is slow to open so many.</summary>
    public const int ScatterValues = 100_000;

    /// <summary>The digits of those values together. Each circle holds its value as text.</summary>
    public const int ScatterDigits = 50_000_000;

    /// <summary>The values on a scatter plot's line, with their repeats.</summary>
    public const int JoinedValues = 500_000;

    public const int AnnotatedValues = 200;

    /// <summary>Room for an exported record at the limit, which writes each part twice.</summary>
    public const int RowCharacters = 5_000_000;

    /// <summary>
    /// Room for an exported expansion of 100,000 digits, whose Digits and Expression are 130 times as long.
    /// </summary>
    public const int ExpansionRowCharacters = 20_000_000;

    /// <summary>As much of a row as an error carries.</summary>
    public const int ShownCharacters = 1000;

    /// <summary>More than a spreadsheet has. The CSV parser takes quadratic time over far wider rows.</summary>
    public const int RowCells = 20_000;

    /// <summary>
    /// The longest expansion of a value within the limit: that of (1+i)^6643857, and of (10^1000000 − 1)(1−ω).
    /// </summary>
    public static int ExpansionDigits(Ring ring) => ring == Ring.Gaussian ? 6_643_858 : 4_191_808;

    public static BigInteger Check(BigInteger part) => DecimalDigits.Fit(part, PartDigits)
        ? part
        : throw new GaussianException(
            ErrorId.InputTooLarge, $"The value is too large. A part may have at most {Text(PartDigits)} digits.");

    public static GaussianInteger CheckCountable(GaussianInteger value) =>
        DecimalDigits.Fit(value.Real, CountedDigits) && DecimalDigits.Fit(value.Imaginary, CountedDigits)
            ? value
            : throw new GaussianException(
                ErrorId.InputTooLarge,
                "The value is too large to count its expansions. "
                + $"A part may have at most {Text(CountedDigits)} digits.");

    public static string Text(long limit) => limit.ToString("N0", CultureInfo.InvariantCulture);
}

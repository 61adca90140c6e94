using System.Globalization;

namespace GaussianPS;

/// <summary>An unsigned number as it was written, and the rules for when that is exactly an integer.</summary>
/// <param name="Start">Where it stands in the text.</param>
/// <param name="Whole">The digits before the decimal mark.</param>
/// <param name="Fraction">The digits after the decimal mark, or null without a mark.</param>
/// <param name="Exponent">The power of ten, or null without one.</param>
internal readonly record struct Numeral(int Start, string Whole, string? Fraction = null, long? Exponent = null)
{
    /// <summary>From 2^53 up, a double cannot tell neighbouring integers apart.</summary>
    public const long DoubleLimit = 1L << 53;

    private const int DoubleLimitDigits = 16;

    // Spreadsheets round a number to exponent form from 10^11, which has twelve digits.
    private const int RoundedDigits = 12;

    // Nobody types so many digits before an exponent, but programs print that many when they round.
    private const int PrintedDigits = 5;

    private const string WriteEveryDigit =
        "Write every digit, with no decimal mark or exponent; in a spreadsheet, format the cell as text.";

    /// <summary>Gives the integer's digits, which are none for 0, or notes why there is no such integer.</summary>
    public bool TryGetDigits(TextCursor cursor, TextRules rules, out string digits)
    {
        var written = (Whole + Fraction).TrimStart('0');
        var unwrittenZeros = (Exponent ?? 0) - (Fraction?.Length ?? 0);
        var length = written.Length + unwrittenZeros;
        digits = "";
        if (written.Length == 0)
        {
            return true;
        }

        if (length > rules.MaxDigits)
        {
            return cursor.Fail(
                TextFaultKind.TooLarge,
                Start,
                FormattableString.Invariant($"A part may have at most {rules.MaxDigits:N0} digits."));
        }

        if (unwrittenZeros < 0 && written.TrimEnd('0').Length > length)
        {
            return cursor.Fail(
                TextFaultKind.NotAnInteger,
                Start,
                "The number has a fraction. Round it first if that is what you mean.");
        }

        if (unwrittenZeros > 0 && length >= RoundedDigits)
        {
            return cursor.Fail(
                TextFaultKind.PrecisionLost,
                Start,
                $"An exponent form from 10^11 up may have been rounded. {WriteEveryDigit}");
        }

        if (unwrittenZeros > 0 && written.Length >= PrintedDigits)
        {
            return cursor.Fail(
                TextFaultKind.PrecisionLost,
                Start,
                $"The exponent supplies the last digits, so the number seems to have been rounded. {WriteEveryDigit}");
        }

        digits = unwrittenZeros > 0 ? written.PadRight((int)length, '0') : written.Substring(0, (int)length);
        var wasFloatingPoint = Fraction is not null || Exponent is not null;
        if (wasFloatingPoint && !FitsDouble(digits))
        {
            var advice = $"A floating-point form from 2^53 up may have lost digits. {WriteEveryDigit}";
            return cursor.Fail(TextFaultKind.PrecisionLost, Start, advice);
        }

        return true;
    }

    private static bool FitsDouble(string digits) =>
        digits.Length <= DoubleLimitDigits && long.Parse(digits, CultureInfo.InvariantCulture) < DoubleLimit;
}

using System.Globalization;

namespace GaussianPS.Input;

/// <summary>Takes a floating-point number only if it is an integer that no other integer rounds to.</summary>
internal static class ExactNumber
{
    public static BigInteger From(double number) => From(number, "double", exactBits: 53);

    public static BigInteger From(float number) => From(number, "float", exactBits: 24);

    public static BigInteger From(decimal number) =>
        number == decimal.Truncate(number) ? new BigInteger(number) : throw HasFraction(number.ToString(CultureInfo.InvariantCulture));

    private static BigInteger From(double number, string type, int exactBits)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            throw new GaussianException(ErrorId.InvalidGaussianInteger, $"{Text(number)} is not a number. Check the step that made it.");
        }

        if (Math.Abs(number) >= 1L << exactBits)
        {
            throw new GaussianException(
                ErrorId.PrecisionLost,
                $"{Text(number)} arrived as a {type}, which loses digits from 2^{exactBits} up. Put the number in quotes, or pass a BigInteger.");
        }

        return number == Math.Floor(number) ? (long)number : throw HasFraction(Text(number));
    }

    private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    private static GaussianException HasFraction(string text) =>
        new(ErrorId.NotAnInteger, $"{text} has a fraction. Round it first if that is what you mean.");
}

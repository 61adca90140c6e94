using System.Collections;

namespace GaussianPS;

/// <summary>
/// Reads what a dynamic language passes, exactly or not at all. Such a language would round a number to fit a typed
/// parameter, so each type offers it a parameter of type object, which it prefers.
/// </summary>
internal static class Untyped
{
    public const string ForDynamicCallers = "This overload keeps dynamic languages from rounding. Pass integers.";

    /// <exception cref="ArgumentException">The item is not exactly an integer.</exception>
    public static BigInteger ToInteger(object? item) => item switch
    {
        null => throw new ArgumentException("The value is missing. Write 0 if that is what you mean."),
        string text => Parse(text),
        Complex { Imaginary: 0 } number => ToInteger(number.Real),
        _ when ExactNumber.IsNumber(item) => FromNumber(item),
        IConvertible or IEnumerable or Complex => throw new ArgumentException(
            $"An object of type {item.GetType().Name} is not an integer. Give an integer, or its digits as text."),

        // Our own values and a deserialised BigInteger have exact text.
        _ => Parse(item.ToString() ?? ""),
    };

    /// <exception cref="ArgumentException">The item is not exactly an exponent.</exception>
    public static int ToExponent(object? item)
    {
        var exponent = ToInteger(item);
        return exponent.Sign >= 0 && exponent <= int.MaxValue
            ? (int)exponent
            : throw new ArgumentException("An exponent must be an integer from 0 to 2,147,483,647.");
    }

    private static BigInteger FromNumber(object number) =>
        ExactNumber.Read(number, out var integer) is { } fault ? throw new ArgumentException(fault.Advice) : integer;

    private static BigInteger Parse(string text) =>
        ValueParser.ReadInteger(text, TextRules.Default, out var integer) is { } fault
            ? throw new ArgumentException(fault.Describe(text))
            : integer;
}

using System.Globalization;

namespace GaussianPS;

/// <summary>Takes a .NET number only if it is an integer that no other integer rounds to.</summary>
internal static class ExactNumber
{
    // netstandard2.0 cannot name the 128-bit types.
    private static readonly HashSet<Type?> Types =
    [
        typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long),
        typeof(ulong), typeof(nint), typeof(nuint), typeof(BigInteger), typeof(float), typeof(double), typeof(decimal),
        Type.GetType("System.Int128"), Type.GetType("System.UInt128"),
    ];

    public static bool IsNumber(object? item) =>
        item is int or long || (item is not null && IsNumberType(item.GetType()));

    public static bool IsNumberType(Type type) => Types.Contains(type);

    /// <summary>Reads an object for which <see cref="IsNumber"/> holds. Returns null on success.</summary>
    public static TextFault? Read(object number, out BigInteger integer)
    {
        var fault = number switch
        {
            double real => Check(real, "double", exactBits: 53),
            float real => Check(real, "float", exactBits: 24),
            decimal real when real != decimal.Truncate(real) =>
                HasFraction(real.ToString(CultureInfo.InvariantCulture)),
            _ => null,
        };
        integer = fault is null ? ToInteger(number) : 0;
        return fault;
    }

    private static BigInteger ToInteger(object number) => number switch
    {
        int word => word,
        long word => word,
        BigInteger integer => integer,
        IConvertible real and (double or float) => real.ToInt64(null),
        IConvertible other => new BigInteger(other.ToDecimal(null)),
        _ => BigInteger.Parse(Convert.ToString(number, CultureInfo.InvariantCulture)!, CultureInfo.InvariantCulture),
    };

    private static TextFault? Check(double number, string type, int exactBits)
    {
        if (double.IsNaN(number) || double.IsInfinity(number))
        {
            return TextFault.WithoutText(
                TextFaultKind.Invalid, $"{Text(number)} is not a number. Check the step that made it.");
        }

        if (Math.Abs(number) >= 1L << exactBits)
        {
            return TextFault.WithoutText(
                TextFaultKind.PrecisionLost,
                $"{Text(number)} arrived as a {type}, which loses digits from 2^{exactBits} up. "
                + "Put the number in quotes, or pass a BigInteger.");
        }

        return number == Math.Floor(number) ? null : HasFraction(Text(number));
    }

    private static string Text(double number) => number.ToString("R", CultureInfo.InvariantCulture);

    private static TextFault HasFraction(string text) =>
        TextFault.WithoutText(
            TextFaultKind.NotAnInteger, $"{text} has a fraction. Round it first if that is what you mean.");
}

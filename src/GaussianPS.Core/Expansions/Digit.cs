namespace GaussianPS;

/// <summary>A digit in base 1+i. The units stand in the order of the powers of i.</summary>
internal enum Digit : byte
{
    Zero,
    One,
    I,
    MinusOne,
    MinusI,
}

internal static class DigitMath
{
    /// <summary>i to any power, negative too.</summary>
    public static Digit PowerOfI(int exponent) => (Digit)((exponent & 3) + 1);

    public static (int Real, int Imaginary) Parts(this Digit digit) => digit switch
    {
        Digit.One => (1, 0),
        Digit.I => (0, 1),
        Digit.MinusOne => (-1, 0),
        Digit.MinusI => (0, -1),
        _ => (0, 0),
    };

    /// <summary>digit·(1+i)^power divided by 2^k, where k = power/2. It uses (1+i)² = 2i.</summary>
    public static (int Real, int Imaginary) TermDirection(this Digit digit, int power)
    {
        if (digit == Digit.Zero)
        {
            return (0, 0);
        }

        var (x, y) = PowerOfI((int)digit - 1 + (power >> 1)).Parts();
        return (power & 1) == 0 ? (x, y) : (x - y, x + y);
    }

    /// <summary>digit·(1+i)^power.</summary>
    public static GaussianInteger Term(this Digit digit, int power)
    {
        var (x, y) = digit.TermDirection(power);
        return new GaussianInteger((BigInteger)x << (power >> 1), (BigInteger)y << (power >> 1));
    }
}

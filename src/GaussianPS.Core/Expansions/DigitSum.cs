namespace GaussianPS;

/// <summary>
/// Adds up an expansion in linear time: powers 2k and 2k+1 touch only bit k of each part, and a small carry.
/// </summary>
internal static class DigitSum
{
    public static GaussianInteger Of(Digit[] digits)
    {
        // A spare byte lets the carries run out to the sign.
        var real = new byte[(digits.Length / 16) + 2];
        var imaginary = new byte[real.Length];
        var (realCarry, imaginaryCarry) = (0, 0);
        for (var k = 0; k < 8 * real.Length; k++)
        {
            for (var power = 2 * k; power <= (2 * k) + 1 && power < digits.Length; power++)
            {
                var (x, y) = digits[power].TermDirection(power);
                realCarry += x;
                imaginaryCarry += y;
            }

            real[k >> 3] |= (byte)((realCarry & 1) << (k & 7));
            imaginary[k >> 3] |= (byte)((imaginaryCarry & 1) << (k & 7));
            realCarry >>= 1;
            imaginaryCarry >>= 1;
        }

        return new GaussianInteger(new BigInteger(real), new BigInteger(imaginary));
    }
}

namespace GaussianPS;

/// <summary>
/// Where a value other than 0 lies in the two decompositions of B_n: in 2^j·S_(n−2j) for j = Snowflake, and in
/// (1+i)^j·D_(n−j) for j = Doily. Neither j depends on n.
/// </summary>
/// <param name="Doily">How many times 1+i divides the value.</param>
internal readonly record struct Layers(int Doily)
{
    /// <summary>How many times 2 divides the value; 2 is a unit times (1+i)².</summary>
    public int Snowflake => Doily / 2;

    public static Layers Of(GaussianInteger z)
    {
        if (BitMath.TryGetWords(z, out var real, out var imaginary))
        {
            return Of(real, imaginary);
        }

        var j = BitMath.TrailingZeros(z);
        return Of(j, bothOdd: !BitMath.ShiftRight(z.Real, j).IsEven && !BitMath.ShiftRight(z.Imaginary, j).IsEven);
    }

    public static Layers Of(long real, long imaginary)
    {
        var either = real | imaginary;
        var lowestBit = either & -either;
        return Of(BitMath.Log2((ulong)lowestBit), bothOdd: (real & imaginary & lowestBit) != 0);
    }

    public string SnowflakeName(int n) => $"{Factor("2", Snowflake)}S_{n - (2 * Snowflake)}";

    public string DoilyName(int n) => $"{Factor("(1+i)", Doily)}D_{n - Doily}";

    // With 2^j divided out, 1+i divides once more exactly when both parts are odd.
    private static Layers Of(int j, bool bothOdd) => new((2 * j) + (bothOdd ? 1 : 0));

    private static string Factor(string number, int exponent) => exponent switch
    {
        0 => "",
        1 => $"{number}*",
        _ => $"{number}^{exponent}*",
    };
}

namespace GaussianPS;

/// <summary>Membership, size and members of the sets B_n, S_n, D_n and the levels of phi.</summary>
public static class GaussianSets
{
    /// <summary>Whether the set holds the value. The time does not depend on n.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is negative.</exception>
    public static bool Contains(GaussianSet set, int n, GaussianInteger value)
    {
        Validate(set, n);
        return Contains(set, n, MinimalEuclidean.PhiOrNull(value), value.Real.IsEven, value.Imaginary.IsEven);
    }

    /// <summary>The exact number of members, from closed forms.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is negative.</exception>
    public static BigInteger Count(GaussianSet set, int n)
    {
        Validate(set, n);

        // B_n without 0 has the layers (1+i)^j·D_(n−j), so it exceeds B_(n−1) by the size of D_n.
        // S_n is the first two of those layers.
        return CountB(n) - set switch
        {
            GaussianSet.B => 0,
            GaussianSet.S => CountB(n - 2),
            _ => CountB(n - 1),
        };
    }

    /// <summary>The members by rising real part, then rising imaginary part, lazily and in constant memory.</summary>
    /// <exception cref="ArgumentOutOfRangeException">n is negative.</exception>
    public static IEnumerable<GaussianInteger> Members(GaussianSet set, int n)
    {
        Validate(set, n);
        return Octagon.Points(n).Where(point => Contains(set, n, point));
    }

    internal static string Name(GaussianSet set, int n) => set == GaussianSet.Level ? $"level {n}" : $"{set}_{n}";

    internal static bool Contains(GaussianSet set, int n, int? phi, bool isRealEven, bool isImaginaryEven) => set switch
    {
        GaussianSet.B => phi is null || phi <= n,
        GaussianSet.S => phi <= n && !(isRealEven && isImaginaryEven),
        GaussianSet.D => phi <= n && isRealEven != isImaginaryEven,
        _ => phi == n,
    };

    /// <summary>OEIS A006457, term n+1. Below n = 0 only the empty sum remains.</summary>
    private static BigInteger CountB(int n)
    {
        if (n < 0)
        {
            return 1;
        }

        var k = n / 2;
        var (square, linear, constant) = n % 2 == 0 ? (28, 48, 25) : (56, 68, 29);
        return ((((BigInteger)square << k) - linear) << k) + (8L * k) + constant;
    }

    private static void Validate(GaussianSet set, int n)
    {
        if (set is < GaussianSet.B or > GaussianSet.Level)
        {
            throw new ArgumentOutOfRangeException(nameof(set), set, "The sets are B, S, D and Level.");
        }

        if (n < 0)
        {
            throw new ArgumentOutOfRangeException(nameof(n), n, "The sets are defined for n >= 0.");
        }
    }
}

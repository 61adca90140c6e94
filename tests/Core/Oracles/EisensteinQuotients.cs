using Big = (System.Numerics.BigInteger A, System.Numerics.BigInteger B);

namespace GaussianPS.Tests;

/// <summary>Division in Z[ω] by trying every quotient near the exact one.</summary>
internal static class EisensteinQuotients
{
    public static Big Times(Big p, Big q) => ((p.A * q.A) - (p.B * q.B), (p.A * q.B) + (p.B * q.A) - (p.B * q.B));

    public static Big Remainder(Big a, Big b, Big quotient) =>
        (a.A - Times(quotient, b).A, a.B - Times(quotient, b).B);

    public static BigInteger Norm(Big z) => (z.A * z.A) - (z.A * z.B) + (z.B * z.B);

    /// <summary>Every quotient that leaves the least norm, with the greatest A and then the greatest B first.</summary>
    public static List<Big> Nearest(Big a, Big b)
    {
        var scaled = Times(a, (b.A - b.B, -b.B));
        var near = EisensteinOracle.Square(2).Select(p => ((scaled.A / Norm(b)) + p.A, (scaled.B / Norm(b)) + p.B));
        var least = near.GroupBy(quotient => Norm(Remainder(a, b, quotient))).OrderBy(group => group.Key).First();
        return [.. least.OrderByDescending(quotient => quotient)];
    }

    /// <summary>The nearest quotient if it lowers phi, or else the best of its six neighbours.</summary>
    public static Big ByPhi(Big a, Big b, Func<Big, int> length)
    {
        var nearest = Nearest(a, b)[0];
        if (length(Remainder(a, b, nearest)) < length(b))
        {
            return nearest;
        }

        return EisensteinOracle.Digits.Skip(1)
            .Select(unit => (nearest.A - unit.Value.A, nearest.B - unit.Value.B))
            .OrderBy(quotient => length(Remainder(a, b, quotient)))
            .ThenBy(quotient => Norm(Remainder(a, b, quotient)))
            .First();
    }
}

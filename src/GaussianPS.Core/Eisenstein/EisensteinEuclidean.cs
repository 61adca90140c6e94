using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// phi on the Eisenstein integers: the least degree of a base-(1−ω) expansion whose digits are 0 and the units.
/// </summary>
public static class EisensteinEuclidean
{
    /// <summary>phi of a value. Past the conversion to base 3, it takes linear time.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0.</exception>
    public static int Phi(EisensteinInteger value, CancellationToken cancellation = default) =>
        PhiOrNull(value, cancellation) ?? throw MinimalEuclidean.UndefinedAtZero(nameof(value));

    /// <summary>phi(a + bω), exact for every <see cref="long"/>, without allocating.</summary>
    /// <exception cref="ArgumentOutOfRangeException">Both parts are 0.</exception>
    public static int Phi(long a, long b) =>
        (a | b) != 0 ? Length(a, b) - 1 : throw MinimalEuclidean.UndefinedAtZero(nameof(a));

    internal static int? PhiOrNull(EisensteinInteger z, CancellationToken cancellation)
    {
        var length = z.Parts.FitsWords ? Length((long)z.A, (long)z.B) : Length(new TritPairs(z, cancellation));
        return length > 0 ? length - 1 : null;
    }

    /// <summary>Whether B_n holds a value with this phi. It holds 0, which has none.</summary>
    internal static bool IsInB(int n, int? phi) => phi is null || phi <= n;

    /// <summary>The fewest digits, which is phi + 1, or 0 for 0.</summary>
    [MethodImpl(Jit.Hot)]
    internal static int Length(TritPairs trits)
    {
        var places = trits.LowestPlaceWithin(LastPlaces.Bound);
        var state = CarryAutomaton.Start;
        for (var place = 0; place < places; place++)
        {
            state = CarryAutomaton.Next(state, trits[place]);
        }

        var (a, b) = trits.From(places);
        return (2 * places) + LastPlaces.Length(state, a, b);
    }

    private static int Length(long a, long b)
    {
        var (state, places) = (CarryAutomaton.Start, 0);
        for (; !IsNearZero(a) || !IsNearZero(b); places++)
        {
            state = CarryAutomaton.Next(state, TritPairs.Kind(Ternary.TakeTrit(ref a), Ternary.TakeTrit(ref b)));
        }

        return (2 * places) + LastPlaces.Length(state, (int)a, (int)b);
    }

    private static bool IsNearZero(long x) => (ulong)(x + LastPlaces.Bound) <= 2 * LastPlaces.Bound;
}

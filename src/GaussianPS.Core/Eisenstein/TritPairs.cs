namespace GaussianPS;

/// <summary>Both parts of a value in balanced ternary, with a few places to spare.</summary>
internal sealed class TritPairs
{
    public const int Kinds = 9;

    private readonly sbyte[] _a;
    private readonly sbyte[] _b;

    public TritPairs(EisensteinInteger z, CancellationToken cancellation)
    {
        var places = Ternary.PlacesFor(z.Parts.Length);
        (_a, _b) = (Ternary.Trits(z.A, places, cancellation), Ternary.Trits(z.B, places, cancellation));
    }

    public int Places => _a.Length;

    /// <summary>The two trits at a place, as one number from 0 to 8.</summary>
    public int this[int place] => Kind(_a[place], _b[place]);

    public static int Kind(int a, int b) => (3 * a) + b + 4;

    public static (int A, int B) OfKind(int kind) => ((kind / 3) - 1, (kind % 3) - 1);

    /// <summary>The value of the trits from a place up. The place must be near the top.</summary>
    public (int A, int B) From(int place)
    {
        var (a, b) = (0, 0);
        for (var k = Places - 1; k >= place; k--)
        {
            (a, b) = ((3 * a) + _a[k], (3 * b) + _b[k]);
        }

        return (a, b);
    }

    /// <summary>The lowest place from which both parts are within a bound.</summary>
    public int LowestPlaceWithin(int bound)
    {
        var (place, a, b) = (Places, 0, 0);
        for (; place > 0; place--)
        {
            (a, b) = ((3 * a) + _a[place - 1], (3 * b) + _b[place - 1]);
            if (Math.Max(Math.Abs(a), Math.Abs(b)) > bound)
            {
                break;
            }
        }

        return place;
    }
}

namespace GaussianPS.Tests;

public class SetTests
{
    public static TheoryData<GaussianSet> Sets => [.. Enum.GetValues<GaussianSet>()];

    [Theory]
    [MemberData(nameof(Sets))]
    public void MembersSizeAndMembershipAgreeWithTheDefinitions(GaussianSet set)
    {
        for (var n = 0; n <= Definition.MaxN; n++)
        {
            var square = Definition.Square((int)Paper.W(n) + 2).ToList();
            var expected = square.Where(p => IsMember(set, n, p)).ToList();
            Assert.Equal(expected, Members(set, n));
            Assert.Equal(expected, square.Where(p => GaussianSets.Contains(set, n, new GaussianInteger(p.X, p.Y))));
            Assert.Equal(expected.Count, GaussianSets.Count(set, n));
        }
    }

    [Fact]
    public void TheSizeOfBIsOeisA006457()
    {
        var sizes = Enumerable.Range(0, 8).Select(n => (int)GaussianSets.Count(GaussianSet.B, n));
        Assert.Equal([5, 17, 49, 125, 297, 669, 1457, 3093], sizes);
    }

    [Theory]
    [InlineData(200)]
    [InlineData(100_001)]
    public void LargeSizesAgreeWithCountingTheOctagon(int n)
    {
        // In a quadrant: a rectangle less a corner triangle. The odd points of the triangle lie on alternate diagonals.
        static BigInteger Doily(int n)
        {
            var (max, diagonals) = (Paper.W(n) - 2, ((2 * Paper.W(n)) - Paper.W(n + 1) - 2) / 2);
            return 4 * ((max * (max + 1) / 2) - (diagonals * (diagonals + 1)));
        }

        Assert.Equal(Doily(n), GaussianSets.Count(GaussianSet.D, n));
        Assert.Equal(Doily(n) + Doily(n - 1), GaussianSets.Count(GaussianSet.S, n));
    }

    [Theory]
    [InlineData(GaussianSet.S, 2, 0, 2)]
    [InlineData(GaussianSet.D, 1, 1, 1)]
    public void BIsTheDisjointUnionOfItsLayers(GaussianSet set, int factorX, int factorY, int step)
    {
        for (var n = 0; n <= 10; n++)
        {
            List<(int X, int Y)> union = [(0, 0)];
            var factor = (1, 0);
            for (var j = 0; step * j <= n; j++)
            {
                var layer = Members(set, n - (step * j)).Select(p => Definition.Times(p, factor)).ToList();
                var places = layer.Select(p => Layers.Of(p.X, p.Y));
                Assert.Equal([j], places.Select(l => set == GaussianSet.S ? l.Snowflake : l.Doily).Distinct());
                factor = Definition.Times(factor, (factorX, factorY));
                union.AddRange(layer);
            }

            Assert.Equal(Definition.B(n).Order(), union.Order());
        }
    }

    [Fact]
    public void TheLayerOfALargeValueIsItsPowerOfOnePlusI()
    {
        var z = new GaussianInteger(2, -1);
        for (var j = 0; j < 200; j++, z *= new GaussianInteger(1, 1))
        {
            Assert.Equal(j, Layers.Of(z).Doily);
        }
    }

    [Fact]
    public void AHugeNNeedsNoHugeNumber()
    {
        Assert.True(GaussianSets.Contains(GaussianSet.B, int.MaxValue, new GaussianInteger(90, 44)));
        Assert.False(GaussianSets.Contains(GaussianSet.S, 2_000_000_000, new GaussianInteger(90, 44)));
    }

    [Theory]
    [MemberData(nameof(Sets))]
    public void ListingIsLazy(GaussianSet set) =>
        Assert.Equal([2 - Paper.W(200)], GaussianSets.Members(set, 200).Take(3).Select(z => z.Real).Distinct());

    [Fact]
    public void RefusesANegativeNAndAnUnknownSet()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => GaussianSets.Contains(GaussianSet.B, -1, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => GaussianSets.Members(GaussianSet.B, -1));
        Assert.Throws<ArgumentOutOfRangeException>(() => GaussianSets.Count((GaussianSet)9, 1));
    }

    private static IEnumerable<(int X, int Y)> Members(GaussianSet set, int n) =>
        GaussianSets.Members(set, n).Select(z => ((int)z.Real, (int)z.Imaginary));

    private static bool IsMember(GaussianSet set, int n, (int X, int Y) p) => set switch
    {
        GaussianSet.B => Definition.LeastDegree.GetValueOrDefault(p, int.MaxValue) <= n,
        GaussianSet.S => Paper.InS(n, p.X, p.Y),
        GaussianSet.D => Paper.InD(n, p.X, p.Y),
        _ => Definition.LeastDegree.GetValueOrDefault(p, int.MaxValue) == n,
    };
}

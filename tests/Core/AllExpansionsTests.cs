namespace GaussianPS.Tests;

public class AllExpansionsTests
{
    [Theory]
    [InlineData(90, 44, 416, 6)]
    [InlineData(5, 0, 2, 4)]
    [InlineData(0, 0, 1, 0)]
    public void GivesTheCheckedCountsAndWeights(int a, int b, int count, int weight)
    {
        Assert.Equal(count, GaussianExpansion.AllMinimal(new GaussianInteger(a, b)).Count());
        Assert.Equal(weight, GaussianExpansion.Sparsest(new GaussianInteger(a, b)).Weight);
    }

    [Fact]
    public void AllAndSparsestAgreeWithBruteForceInOrder()
    {
        for (var n = 0; n <= 7; n++)
        {
            foreach (var strings in Definition.Strings(n + 1).Where(s => Definition.LeastDegree[s.Value] == n).GroupBy(s => s.Value, s => $"[{s.Text}]"))
            {
                var z = new GaussianInteger(strings.Key.X, strings.Key.Y);
                Assert.Equal(strings, GaussianExpansion.AllMinimal(z).Select(expansion => expansion.ToString()));
                Assert.Equal(strings.MinBy(text => text.Count(c => c is '1' or 'i')), GaussianExpansion.Sparsest(z).ToString());
            }
        }
    }

    [Fact]
    public void SparsestHasTheLeastWeightThatASearchOverQuotientsFinds()
    {
        foreach (var z in Samples.Awkward(9, 300, 100).Append(new GaussianInteger(12345, 6789)))
        {
            var sparsest = GaussianExpansion.Sparsest(z);
            Assert.Equal((z, Paper.Phi(z) + 1, Search(z).Weight), (sparsest.Evaluate(), sparsest.Length, sparsest.Weight));
        }

        Assert.Equal((10, 198_265_995), Search(new GaussianInteger(12345, 6789)));
    }

    [Fact]
    public void AllFindsAsManyAsThatSearch()
    {
        var random = new Random(10);
        foreach (var z in Enumerable.Range(0, 60).Select(_ => random.NextValue(7)))
        {
            Assert.Equal(Search(z).Count, GaussianExpansion.AllMinimal(z).Select(expansion => expansion.ToString()).Distinct().Count());
        }
    }

    [Fact]
    public void AllIsLazyAndDoesNotRecurse()
    {
        var z = new Random(11).NextValue(100_000);
        var first = GaussianExpansion.AllMinimal(z).Take(3).ToList();
        Assert.Equal([z, z, z], first.Select(expansion => expansion.Evaluate()));
        Assert.Equal(3, first.Select(expansion => expansion.ToString()).Distinct().Count());
    }

    [Fact]
    public void BothStopWhenCancelled()
    {
        Assert.Throws<OperationCanceledException>(() => GaussianExpansion.Sparsest(5, new CancellationToken(true)));
        Assert.Throws<OperationCanceledException>(() => GaussianExpansion.AllMinimal(5, new CancellationToken(true)).First());
    }

    // Peels digits from the low end, keeping each whole quotient.
    private static (int Weight, BigInteger Count) Search(GaussianInteger z)
    {
        Dictionary<(BigInteger A, BigInteger B), (int Weight, BigInteger Count)> states = new() { [(z.Real, z.Imaginary)] = (0, 1) };
        for (var power = Paper.Phi(z); power >= 0; power--)
        {
            states = (from state in states
                      from digit in Definition.Digits
                      let a = state.Key.A - digit.X
                      let b = state.Key.B - digit.Y
                      where (a + b).IsEven
                      group (Weight: state.Value.Weight + (digit == (0, 0) ? 0 : 1), state.Value.Count) by ((a + b) / 2, (b - a) / 2))
                .ToDictionary(g => g.Key, g => (g.Min(way => way.Weight), g.Aggregate(BigInteger.Zero, (sum, way) => sum + way.Count)));
        }

        return states[(0, 0)];
    }
}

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
        Assert.Equal(count, ExpansionCount.Of(new GaussianInteger(a, b), default));
        Assert.Equal(weight, GaussianExpansion.Sparsest(new GaussianInteger(a, b)).Weight);
    }

    [Fact]
    public void AllAndSparsestAgreeWithBruteForceInOrder()
    {
        for (var n = 0; n <= 7; n++)
        {
            var minimal = Definition.Strings(n + 1).Where(s => Definition.LeastDegree[s.Value] == n);
            foreach (var strings in minimal.GroupBy(s => s.Value, s => $"[{s.Text}]"))
            {
                var z = new GaussianInteger(strings.Key.X, strings.Key.Y);
                Assert.Equal(strings, GaussianExpansion.AllMinimal(z).Select(expansion => expansion.ToString()));
                var sparsest = strings.MinBy(text => text.Count(c => c is '1' or 'i'));
                Assert.Equal(sparsest, GaussianExpansion.Sparsest(z).ToString());
            }
        }
    }

    [Fact]
    public void SparsestHasTheLeastWeightThatASearchOverQuotientsFinds()
    {
        foreach (var z in Samples.Awkward(9, 300, 100).Append(new GaussianInteger(12345, 6789)))
        {
            var sparsest = GaussianExpansion.Sparsest(z);
            Assert.Equal(z, sparsest.Evaluate());
            Assert.Equal((z, Paper.Phi(z) + 1, Search(z).Weight), (z, sparsest.Length, sparsest.Weight));
        }

        Assert.Equal((10, 198_265_995), Search(new GaussianInteger(12345, 6789)));
    }

    [Fact]
    public void AllFindsAsManyAsThatSearch()
    {
        var random = new Random(10);
        foreach (var z in Enumerable.Range(0, 60).Select(_ => random.NextValue(7)))
        {
            var texts = GaussianExpansion.AllMinimal(z).Select(expansion => expansion.ToString());
            Assert.Equal(Search(z).Count, texts.Distinct().Count());
        }
    }

    [Fact]
    public void TheCountIsThatOfAllOnAWholeSet()
    {
        foreach (var z in GaussianSets.Members(GaussianSet.B, 8))
        {
            Assert.Equal((z, (BigInteger)GaussianExpansion.AllMinimal(z).Count()), (z, ExpansionCount.Of(z, default)));
        }
    }

    [Fact]
    public void TheCountOfALongValueIsThatOfTheSearch()
    {
        int[] lengths = [31, 32, 63, 64, 128];
        var edges = lengths.Select(bits => BigInteger.One << bits)
            .SelectMany(edge => new GaussianInteger[] { new(edge, 0), new(edge - 1, 1 - edge), new(-edge - 1, edge) });
        foreach (var z in Samples.Awkward(55, 300, 60).Concat(edges).Append(new Random(55).NextValue(2000)))
        {
            Assert.Equal((z, Search(z).Count), (z, ExpansionCount.Of(z, default)));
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
    public void EachStopsWhenCancelled()
    {
        Assert.Throws<OperationCanceledException>(() => ExpansionCount.Of(5, new CancellationToken(true)));
        Assert.Throws<OperationCanceledException>(() => GaussianExpansion.Sparsest(5, new CancellationToken(true)));
        var stopped = GaussianExpansion.AllMinimal(5, new CancellationToken(true));
        Assert.Throws<OperationCanceledException>(() => stopped.First());
    }

    // Peels digits from the low end, keeping each whole quotient.
    private static (int Weight, BigInteger Count) Search(GaussianInteger z)
    {
        Dictionary<(BigInteger A, BigInteger B), (int Weight, BigInteger Count)> states = [];
        states[(z.Real, z.Imaginary)] = (0, 1);
        for (var power = Paper.Phi(z); power >= 0; power--)
        {
            var earlier = states;
            states = [];
            foreach (var state in earlier)
            {
                foreach (var digit in Definition.Digits)
                {
                    var (a, b) = (state.Key.A - digit.X, state.Key.B - digit.Y);
                    if ((a + b).IsEven)
                    {
                        var quotient = ((a + b) / 2, (b - a) / 2);
                        var weight = state.Value.Weight + (digit == (0, 0) ? 0 : 1);
                        var (least, count) = states.GetValueOrDefault(quotient, (int.MaxValue, BigInteger.Zero));
                        states[quotient] = (Math.Min(least, weight), count + state.Value.Count);
                    }
                }
            }
        }

        return states[(0, 0)];
    }
}

namespace GaussianPS.Tests;

public class PhiTests
{
    [Theory]
    [InlineData(90, 44, 11)]
    [InlineData(5, 0, 3)]
    [InlineData(12345, 6789, 25)]
    [InlineData(long.MinValue, 0, 126)]
    [InlineData(long.MinValue, long.MinValue, 127)]
    public void GivesTheCheckedValues(long a, long b, int phi) => Assert.Equal(phi, MinimalEuclidean.Phi(a, b));

    [Fact]
    public void IsTheLeastDegreeInsideB12AndLargerOutside()
    {
        foreach (var point in Definition.Square(200).Where(point => point != (0, 0)))
        {
            var phi = Math.Min(MinimalEuclidean.Phi(point.X, point.Y), Definition.MaxN + 1);
            Assert.Equal((point, Definition.LeastDegree.GetValueOrDefault(point, Definition.MaxN + 1)), (point, phi));
        }
    }

    [Fact]
    public void AgreesWithMotzkinsConstruction()
    {
        foreach (var (n, level) in Motzkin.Levels().Take(7).Index())
        {
            var found = Definition.Square(40).Where(p => p != (0, 0) && MinimalEuclidean.Phi(p.X, p.Y) == n);
            Assert.Equal(level, found.ToHashSet());
        }
    }

    [Fact]
    public void AgreesWithThePaperAtEdgesAndWordBoundaries()
    {
        foreach (var z in Samples.Awkward(2, 20_000, 200).Concat(Samples.WordCorners()).Where(z => z != 0))
        {
            var expected = Paper.Phi(z);
            int[] results = [MinimalEuclidean.Phi(z), PhiFormula.OfAnySize(z), PhiWorking.Of(z).Phi];
            Assert.All(results, phi => Assert.Equal((z, expected), (z, phi)));
        }
    }

    [Fact]
    public void ShowsThePapersWorking()
    {
        var working = PhiWorking.Of(new GaussianInteger(90, 44));
        Assert.Equal(new PhiWorking(J: 1, Max: 45, M: 8, Sum: 67), working);
        Assert.Equal((46, 61), ((int)working.MaxBound, (int)working.SumBound));
    }

    [Fact]
    public void MachineWordsDoNotAllocate()
    {
        var value = new GaussianInteger(long.MinValue, long.MaxValue);
        var expected = MinimalEuclidean.Phi(value) + MinimalEuclidean.Phi(90, 44);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var sum = MinimalEuclidean.Phi(value) + MinimalEuclidean.Phi(90, 44);
        var allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        Assert.Equal((expected, 0), (sum, allocated));
    }

    [Fact]
    public void IsUndefinedAtZero()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => MinimalEuclidean.Phi(0, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => MinimalEuclidean.Phi(GaussianInteger.Zero));
        Assert.Throws<ArgumentOutOfRangeException>(() => MinimalEuclidean.IntegerPhi(0));
    }

    [Fact]
    public void IntegerPhiIsTheFloorOfLog2()
    {
        for (var k = 0; k < 200; k++)
        {
            var power = BigInteger.Pow(2, k);
            BigInteger[] ends = [power, -power, (2 * power) - 1, 1 - (2 * power)];
            Assert.All(ends, x => Assert.Equal(k, MinimalEuclidean.IntegerPhi(x)));
        }
    }

    [Fact]
    public void WIsThePapersSequence()
    {
        Assert.Equal([3, 4, 6, 8, 12, 16], Enumerable.Range(0, 6).Select(n => (int)MinimalEuclidean.W(n)));
        Assert.Equal(Paper.W(1001), MinimalEuclidean.W(1001));
        Assert.Throws<ArgumentOutOfRangeException>(() => MinimalEuclidean.W(-1));
    }
}

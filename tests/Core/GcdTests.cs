namespace GaussianPS.Tests;

public class GcdTests
{
    [Theory]
    [InlineData("0", "0", "0")]
    [InlineData("0", "-3i", "3")]
    [InlineData("-2+i", "0", "1+2i")]
    [InlineData("11+3i", "1+8i", "2+i")]
    [InlineData("-9223372036854775808", "-9223372036854775808i", "9223372036854775808")]
    [InlineData("1-2^1024", "2^1000-1", "255")]
    public void GivesKnownValues(string left, string right, string gcd) =>
        Assert.Equal(gcd, Check(GaussianInteger.Parse(left), GaussianInteger.Parse(right)).ToString());

    [Fact]
    public void HoldsForSmallAwkwardAndWordEndOperands()
    {
        var random = new Random(14);
        var corners = Samples.WordCorners().ToArray();
        var pairs = (from a in Samples.Square(5) from b in Samples.Square(5) select (a, b))
            .Concat(Samples.Awkward(15, 1500, 300).Zip(Samples.Awkward(16, 1500, 300)))
            .Concat(random.GetItems(corners, 2000).Zip(random.GetItems(corners, 2000)));
        Assert.All(pairs, pair => Check(pair.Item1, pair.Item2));
    }

    [Theory]
    [InlineData(30, 3)]
    [InlineData(4000, 2)]
    [InlineData(200, 40)]
    [InlineData(20, 500)]
    [InlineData(30, 3000)]
    public void FindsAGcdThatWasBuiltIn(int steps, int quotientBits)
    {
        var random = new Random(steps);
        for (var trial = 0; trial < 5; trial++)
        {
            // Euclid's algorithm run backward keeps the gcd.
            var (real, imaginary) = (random.NextInteger(300), random.NextInteger(300));
            var gcd = new GaussianInteger(BigInteger.Abs(real) + 1, BigInteger.Abs(imaginary));
            var (a, b) = (gcd, GaussianInteger.Zero);
            for (var step = 0; step < steps; step++)
            {
                (a, b) = ((random.NextValue(quotientBits) * a) + b, a);
            }

            Assert.Equal(gcd, Check(a, b));
        }
    }

    [Fact]
    public void HoldsForLongOperandsOfUnequalLengthAndWithLongRuns() =>
        Assert.All(
            Samples.Awkward(20, 150, 12_000).Zip(Samples.Awkward(21, 150, 12_000)),
            pair => Check(pair.First, pair.Second));

    [Fact]
    public void HoldsAtTheEdgesOfWords() => Assert.All(WordEdges.Pairs(75, 300), pair => Check(pair.Left, pair.Right));

    // Only short cofactors can tie, and only a long factor sends them through the leading bits.
    [Theory]
    [InlineData(70)]
    [InlineData(300)]
    [InlineData(2000)]
    public void SettlesTiesByTheRuleUnderALongCommonFactor(int bits)
    {
        var factor = new Random(bits).NextValue(bits);
        var pairs = from a in Samples.Square(3) from b in Samples.Square(2) select (a, b);
        Assert.All(pairs, pair => Check(pair.a * factor, pair.b * factor));
    }

    [Fact]
    public void StepsChainWithPhiFallingAndEndAtTheGcd()
    {
        foreach (var (left, right) in Samples.Awkward(17, 200, 100).Zip(Samples.Awkward(18, 200, 100)))
        {
            var (a, b) = (left, right);
            foreach (var step in GaussianGcd.Steps(left, right))
            {
                Assert.Equal((a, b, a), (step.Dividend, step.Divisor, (step.Quotient * b) + step.Remainder));
                Assert.True(Paper.Phi(step.Remainder) < Paper.Phi(b));
                (a, b) = (b, step.Remainder);
            }

            Assert.Equal((GaussianGcd.Of(left, right).Gcd.Norm(), GaussianInteger.Zero), (a.Norm(), b));
        }
    }

    [Fact]
    public void StopsWhenCancelled()
    {
        Assert.Throws<OperationCanceledException>(() => GaussianGcd.Of(5, 3, new CancellationToken(true)));
        Assert.Throws<OperationCanceledException>(() => GaussianGcd.Steps(5, 3, new CancellationToken(true)).First());
    }

    // A gcd that did not look at the token again would return, long after the cancellation.
    [Fact]
    public void StopsWhenCancelledUnderWay()
    {
        var random = new Random(1);
        var (left, right) = (random.NextValue(1_000_000), random.NextValue(1_000_000));
        using var stop = new CancellationTokenSource();
        var canceller = new Thread(() =>
        {
            Thread.Sleep(100);
            stop.Cancel();
        });
        canceller.Start();
        var thrown = Record.Exception(() => GaussianGcd.Of(left, right, stop.Token));
        canceller.Join();
        Assert.IsType<OperationCanceledException>(thrown);
    }

    // A common divisor that is also a combination of the operands is the greatest.
    private static GaussianInteger Check(GaussianInteger left, GaussianInteger right)
    {
        var result = GaussianGcd.Of(left, right);
        var gcd = result.Gcd;
        Assert.Equal(gcd, (result.LeftCoefficient * left) + (result.RightCoefficient * right));
        if (left == 0 && right == 0)
        {
            return gcd;
        }

        Assert.True(gcd.Real > 0 && gcd.Imaginary >= 0, $"gcd({left}, {right}) = {gcd}");
        foreach (var product in new[] { left * gcd.Conjugate(), right * gcd.Conjugate() })
        {
            var divides = product.Real % gcd.Norm() == 0 && product.Imaginary % gcd.Norm() == 0;
            Assert.True(divides, $"gcd({left}, {right}) = {gcd}");
        }

        // Halves round up, so each part of LeftCoefficient / (right / gcd) is at least −1/2 and less than 1/2.
        var (scaled, norm) = (2 * result.LeftCoefficient * gcd * right.Conjugate(), right.Norm());
        var isReduced = right == 0 || new[] { scaled.Real, scaled.Imaginary }.All(part => -norm <= part && part < norm);
        Assert.True(isReduced, $"gcd({left}, {right}) has the left coefficient {result.LeftCoefficient}");
        return gcd;
    }
}

using static GaussianPS.Tests.EisensteinQuotients;
using Big = (System.Numerics.BigInteger A, System.Numerics.BigInteger B);

namespace GaussianPS.Tests;

public class EisensteinDivisionTests
{
    private readonly Dictionary<Big, int> _lengths = [];

    [Theory]
    [InlineData("3-3w", "10+w", "0", "-w")]
    [InlineData("1", "2", "1", "1")]
    [InlineData("1", "1-w", "1+w", "1+w")]
    [InlineData("12345+6789w", "90+44w", "143+11w", "143+11w")]
    public void GivesKnownQuotients(string dividend, string divisor, string byNorm, string byPhi)
    {
        var (a, b) = (EisensteinInteger.Parse(dividend), EisensteinInteger.Parse(divisor));
        Assert.Equal((byNorm, byPhi), ($"{a / b}", $"{EisensteinDivision.ByPhi(a, b).Quotient}"));
        Assert.Equal(a, (a / b * b) + (a % b));
    }

    [Fact]
    public void EveryResidueOfEverySmallDivisorAgreesWithPlainSearch()
    {
        var (ties, threeWayTies, mended) = (0, 0, 0);
        var divisors = EisensteinOracle.Square(14).Where(b => b.A > b.B && b.B >= 0).Union(EisensteinOracle.Square(4));
        foreach (Big b in divisors.Where(b => b != (0, 0)))
        {
            // The cell whose sides are b and ωb holds each residue once.
            bool IsInCell(Big p) => p.A >= 0 && p.A < Norm(b) && p.B >= 0 && p.B < Norm(b);
            var square = EisensteinOracle.Square(2 * (int)BigInteger.Max(BigInteger.Abs(b.A), BigInteger.Abs(b.B)));
            var residues = square.Where(a => IsInCell(Times(a, (b.A - b.B, -b.B)))).ToList();
            Assert.Equal(Norm(b), residues.Count);
            foreach (var a in residues)
            {
                mended += Check(a, b, Length) ? 1 : 0;
                Check((-a.A, -a.B), b, Length);
                ties += Nearest(a, b).Count == 2 ? 1 : 0;
                threeWayTies += Nearest(a, b).Count == 3 ? 1 : 0;
            }
        }

        Assert.True(ties > 100 && threeWayTies > 50 && mended > 5, $"{ties}, {threeWayTies} and {mended}");
    }

    [Fact]
    public void LongOperandsAgreeWithPlainSearch()
    {
        var random = new Random(50);
        foreach (var b in Values(51, 300, 150).Where(b => b != (0, 0)))
        {
            // A third of b(2+ω) is the farthest that a nearest remainder can be.
            var corner = Times(b, (2, 1));
            Check((corner.A / 3, corner.B / 3), b, Length);
            Check((random.NextInteger(200), random.NextInteger(200)), b, Length);
        }
    }

    [Fact]
    public void OperandsThatNeedDivisionByHalvesGetTheNearestQuotient()
    {
        foreach (var (a, b) in Values(52, 12, 30_000).Zip(Values(53, 12, 12_000)))
        {
            Assert.Equal(Value(Nearest(a, b)[0]), Value(a) / Value(b));
        }
    }

    // The search for phi is too slow at these lengths, so WordEdgeTests checks the phi that ranks the remainders.
    [Fact]
    public void OperandsAtTheEdgesOfWordsAgreeWithPlainSearch() => Assert.All(AtWordEdges(77, 80), pair =>
        Check(pair.Left, pair.Right, z => z == (0, 0) ? 0 : EisensteinEuclidean.Phi(Value(z)) + 1));

    [Fact]
    public void RefusesAZeroDivisor()
    {
        Assert.Throws<DivideByZeroException>(() => EisensteinDivision.ByNorm(1, 0));
        Assert.Throws<DivideByZeroException>(() => EisensteinDivision.ByPhi(0, 0));
    }

    [Theory]
    [InlineData(30, 3)]
    [InlineData(10, 2)]
    [InlineData(4000, 2)]
    [InlineData(200, 40)]
    [InlineData(30, 3000)]
    public void FindsAGcdThatWasBuiltIn(int steps, int quotientBits)
    {
        var random = new Random(steps);
        for (var trial = 0; trial < 5; trial++)
        {
            // Euclid's algorithm run backward keeps the gcd.
            var (x, y) = (BigInteger.Abs(random.NextInteger(10 * steps % 301)), BigInteger.Abs(random.NextInteger(20)));
            Big gcd = (x + y + 1, y);
            (Big a, Big b) = (Times(gcd, EisensteinOracle.Digits[trial + 1].Value), (0, 0));
            for (var step = 0; step < steps; step++)
            {
                (a, b) = (Remainder(b, a, (random.NextInteger(quotientBits), random.NextInteger(quotientBits))), a);
            }

            Assert.Equal(gcd, CheckGcd(a, b));
        }
    }

    [Fact]
    public void TheGcdHoldsForSmallAwkwardAndWordEndOperands()
    {
        var random = new Random(54);
        var small = EisensteinOracle.Square(4).Select(p => (Big)p).ToList();
        var corners = Samples.WordCorners().Select(z => (z.Real, z.Imaginary)).ToArray();
        var pairs = (from a in small from b in small select (a, b))
            .Concat(Values(55, 1500, 300).Zip(Values(56, 1500, 300)))
            .Concat(Values(57, 60, 12_000).Zip(Values(58, 60, 12_000)))
            .Concat(random.GetItems(corners, 2000).Zip(random.GetItems(corners, 2000)))
            .Concat(random.GetItems(corners, 500).Zip(random.GetItems(small.ToArray(), 500)));
        Assert.All(pairs, pair => CheckGcd(pair.Item1, pair.Item2));
    }

    [Fact]
    public void TheGcdHoldsAtTheEdgesOfWords() =>
        Assert.All(AtWordEdges(78, 200), pair => CheckGcd(pair.Left, pair.Right));

    // gcd(2^m − 1, 2^n − 1) is 2^gcd(m, n) − 1.
    [Fact]
    public void GivesAKnownGcdAtTheEdgeOfAWord() =>
        Assert.Equal((255, 0), CheckGcd((1 - BigInteger.Pow(2, 1024), 0), (BigInteger.Pow(2, 1000) - 1, 0)));

    // Only short cofactors can tie, and only a long factor sends them through the leading bits.
    [Theory]
    [InlineData(70)]
    [InlineData(300)]
    [InlineData(2000)]
    public void TheGcdSettlesTiesByTheRuleUnderALongCommonFactor(int bits)
    {
        var random = new Random(bits);
        Big factor = (random.NextInteger(bits), random.NextInteger(bits));
        var pairs = from a in EisensteinOracle.Square(3) from b in EisensteinOracle.Square(2) select (a, b);
        Assert.All(pairs, pair => CheckGcd(Times(pair.a, factor), Times(pair.b, factor)));
    }

    [Fact]
    public void StepsChainWithPhiFallingAndEndAtTheGcd()
    {
        foreach (var (left, right) in Values(59, 60, 70).Zip(Values(60, 60, 70)))
        {
            var (a, b) = (left, right);
            foreach (var step in EisensteinGcd.Steps(Value(left), Value(right)))
            {
                var remainder = Remainder(a, b, Pair(step.Quotient));
                Assert.Equal((Value(a), Value(b), Value(remainder)), (step.Dividend, step.Divisor, step.Remainder));
                Assert.True(Length(remainder) < Length(b));
                (a, b) = (b, remainder);
            }

            Assert.Equal((Norm(CheckGcd(left, right)), BigInteger.Zero), (Norm(a), Norm(b)));
        }
    }

    [Fact]
    public void StopsWhenCancelled()
    {
        var stopped = new CancellationToken(true);
        var (dividend, divisor) = (new Parts(BigInteger.Pow(3, 20_000), 1), new Parts(BigInteger.Pow(2, 9000), 1));
        Assert.Throws<OperationCanceledException>(() => EisensteinGcd.Of(5, 3, stopped));
        Assert.Throws<OperationCanceledException>(() => EisensteinGcd.Steps(5, 3, stopped).First());
        Assert.Throws<OperationCanceledException>(() => EuclideanRing.Eisenstein.ByNorm(dividend, divisor, stopped));
    }

    private static EisensteinInteger Value(Big z) => new(z.A, z.B);

    private static Big Pair(EisensteinInteger z) => (z.A, z.B);

    private static IEnumerable<Big> Values(int seed, int count, int maxBits) =>
        Samples.Awkward(seed, count, maxBits).Select(z => (z.Real, z.Imaginary));

    private static IEnumerable<(Big Left, Big Right)> AtWordEdges(int seed, int count) =>
        from pair in WordEdges.Pairs(seed, count)
        select ((pair.Left.Real, pair.Left.Imaginary), (pair.Right.Real, pair.Right.Imaginary));

    // A common divisor that is also a combination of the operands is the greatest.
    private static Big CheckGcd(Big left, Big right)
    {
        var result = EisensteinGcd.Of(Value(left), Value(right));
        var (gcd, ofLeft) = (Pair(result.Gcd), Pair(result.LeftCoefficient));
        Assert.Equal(Times(ofLeft, left), Remainder(gcd, right, Pair(result.RightCoefficient)));
        if (Norm(left).IsZero && Norm(right).IsZero)
        {
            return gcd;
        }

        Assert.True(gcd.A > gcd.B && gcd.B >= 0, $"gcd({left}, {right}) = {gcd}");
        var (leftOverGcd, rightOverGcd) = (Nearest(left, gcd)[0], Nearest(right, gcd)[0]);
        Assert.Equal((left, right), (Times(leftOverGcd, gcd), Times(rightOverGcd, gcd)));
        Assert.True(Norm(right).IsZero || Norm(Nearest(ofLeft, rightOverGcd)[0]).IsZero, $"{ofLeft} is not reduced");
        return gcd;
    }

    // Returns whether the nearest quotient was not enough.
    private static bool Check(Big a, Big b, Func<Big, int> length)
    {
        var (nearest, best) = (Nearest(a, b)[0], ByPhi(a, b, length));
        var byNorm = EisensteinDivision.ByNorm(Value(a), Value(b));
        var byPhi = EisensteinDivision.ByPhi(Value(a), Value(b));
        Assert.Equal((a, b, nearest, Remainder(a, b, nearest)), (a, b, Pair(byNorm.Quotient), Pair(byNorm.Remainder)));
        Assert.Equal((a, b, best, Remainder(a, b, best)), (a, b, Pair(byPhi.Quotient), Pair(byPhi.Remainder)));
        Assert.True(length(Remainder(a, b, best)) < length(b), $"{a} / {b} does not lower phi");
        return best != nearest;
    }

    private int Length(Big z) =>
        _lengths.TryGetValue(z, out var known) ? known : _lengths[z] = EisensteinOracle.Length(z);
}

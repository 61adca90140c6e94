namespace GaussianPS.Tests;

public class DivisionTests
{
    [Fact]
    public void LongDivisionGivesBackWhatWasBuiltIn()
    {
        var random = new Random(40);
        foreach (var z in Samples.Awkward(41, 200, 40_000))
        {
            var (quotient, divisor) = (BigInteger.Abs(z.Real) >> random.Next(20_000), BigInteger.Abs(z.Imaginary) + 1);
            foreach (var remainder in new[] { 0, divisor / 3, divisor - 1 })
            {
                Assert.Equal((quotient, remainder), LongDivision.Of((quotient * divisor) + remainder, divisor));
            }
        }
    }

    [Theory]
    [InlineData("1", "2", "1")]
    [InlineData("-1", "2", "0")]
    [InlineData("-3-3i", "2", "-1-i")]
    [InlineData("2", "3+2i", "0")]
    [InlineData("1", "1+i", "1")]
    public void ByNormRoundsHalvesUp(string a, string b, string quotient)
    {
        var division = GaussianDivision.ByNorm(GaussianInteger.Parse(a), GaussianInteger.Parse(b));
        Assert.Equal(quotient, division.Quotient.ToString());
    }

    [Fact]
    public void EveryResidueOfEverySmallDivisorKeepsThePromise()
    {
        var mended = 0;
        foreach (var b in Samples.Square(18).Where(b => b != 0))
        {
            // The square whose sides are b and ib holds each residue once.
            var (x, y) = ((int)b.Real, (int)b.Imaginary);
            var norm = (x * x) + (y * y);
            bool IsInCell((int X, int Y) p) => p.X >= 0 && p.X < norm && p.Y >= 0 && p.Y < norm;
            var residues = Definition.Square(Math.Abs(x) + Math.Abs(y))
                .Where(a => IsInCell(Definition.Times(a, (x, -y))))
                .ToList();
            Assert.Equal(norm, residues.Count);
            mended += residues.Count(a => CheckDivision(new GaussianInteger(a.X, a.Y), b));
        }

        Assert.True(mended > 1000, $"Only {mended} divisions needed more than rounding.");
    }

    [Fact]
    public void LargeOperandsAndTheEndsOfLongKeepThePromise()
    {
        var random = new Random(12);
        var corners = Samples.WordCorners().ToArray();
        var mended = 0;
        foreach (var b in Samples.Awkward(13, 3000, 200).Concat(random.GetItems(corners, 3000)).Where(b => b != 0))
        {
            // Half of b(1+i) is the farthest that a rounded remainder can be.
            var corner = b * new GaussianInteger(1, 1);
            var awkward = new GaussianInteger(corner.Real / 2, corner.Imaginary / 2);
            var shift = random.Next((int)Math.Max(1, awkward.Norm().GetBitLength() / 2));
            var even = new GaussianInteger(awkward.Real >> shift << shift, awkward.Imaginary >> shift << shift);
            GaussianInteger[] dividends = [awkward, even, random.NextValue(250), corners[random.Next(corners.Length)]];
            mended += dividends.Count(a => CheckDivision(a, b));
        }

        Assert.True(mended > 10, $"Only {mended} divisions needed more than rounding.");
    }

    [Fact]
    public void OperandsAtTheEdgesOfWordsKeepThePromise() =>
        Assert.All(WordEdges.Pairs(76, 150), pair => CheckDivision(pair.Left, pair.Right));

    [Fact]
    public void RefusesAZeroDivisor()
    {
        Assert.Throws<DivideByZeroException>(() => GaussianDivision.ByNorm(1, 0));
        Assert.Throws<DivideByZeroException>(() => GaussianDivision.ByPhi(0, 0));
    }

    // Returns whether rounding was not enough.
    private static bool CheckDivision(GaussianInteger a, GaussianInteger b)
    {
        var (rounded, division) = (GaussianDivision.ByNorm(a, b), GaussianDivision.ByPhi(a, b));
        var r = rounded.Remainder;
        var (scaled, norm) = (2 * r * b.Conjugate(), b.Norm());
        var isRounded = new[] { scaled.Real, scaled.Imaginary }.All(part => -norm <= part && part < norm);
        var needsMending = Paper.Phi(r) >= Paper.Phi(b);
        var ib = new GaussianInteger(-b.Imaginary, b.Real);
        var expected = needsMending ? new[] { r + b, r - b, r + ib, r - ib }.MinBy(z => (Paper.Phi(z), z.Norm())) : r;
        var holds = isRounded && a == (rounded.Quotient * b) + r && a == (division.Quotient * b) + division.Remainder
            && division.Remainder == expected && Paper.Phi(expected) < Paper.Phi(b);
        if (!holds)
        {
            Assert.Fail($"({a}) / ({b}) left {r} by norm and {division.Remainder} by phi.");
        }

        return needsMending;
    }
}

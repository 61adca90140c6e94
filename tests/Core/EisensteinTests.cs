namespace GaussianPS.Tests;

public class EisensteinTests
{
    [Theory]
    [InlineData("1+w", 0, "[-w2]")]
    [InlineData("2", 1, "[1 -w2]")]
    [InlineData("3", 2, "[-w2 0 0]")]
    [InlineData("5", 2, "[-w2 1 -w2]")]
    [InlineData("7+3w", 3, "[w 0 0 1]")]
    [InlineData("90+44w", 7, "[w2 w2 0 -w2 -w2 -w2 -w2 -w2]")]
    [InlineData("12345+6789w", 16, "[-1 w 1 1 -w2 0 -w2 0 0 0 1 1 0 1 0 0 0]")]
    [InlineData("2^63 - 1 - 2^63*w", 80, null)]
    [InlineData("10^40 + w", 167, null)]
    public void GivesKnownValues(string text, int phi, string digits)
    {
        var z = EisensteinInteger.Parse(text);
        Assert.Equal(phi, EisensteinEuclidean.Phi(z));
        Assert.Equal(digits ?? EisensteinOracle.FirstDigits((z.A, z.B)), EisensteinExpansion.Minimal(z).ToString());
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("3", 1)]
    [InlineData("5", 3)]
    [InlineData("90+44w", 7)]
    [InlineData("12345+6789w", 9)]
    public void TheWeightCountsTheDigitsThatAreNotZero(string text, int weight) =>
        Assert.Equal(weight, EisensteinExpansion.Minimal(EisensteinInteger.Parse(text)).Weight);

    [Fact]
    public void TheAutomatonHasThirtyStatesOverNineSmallCarries()
    {
        List<int> reached = [CarryAutomaton.Start];
        for (var k = 0; k < reached.Count; k++)
        {
            var next = Enumerable.Range(0, TritPairs.Kinds).Select(trits => CarryAutomaton.Next(reached[k], trits));
            reached = [.. reached.Union(next)];
        }

        Assert.Equal((30, 9), (reached.Count, EisensteinCarries.Values.Count));
        var norms = EisensteinCarries.Values.Select(c => (c.A * c.A) - (c.A * c.B) + (c.B * c.B));
        Assert.All(norms, norm => Assert.InRange(norm, 0, 3));
    }

    [Fact]
    public void AgreesWithTheDefinitionInsideAndOutside()
    {
        var sets = EisensteinOracle.Sets().Take(8).ToList();
        foreach (var (a, b) in EisensteinOracle.Square(150).Where(z => z != (0, 0)))
        {
            var first = sets.FindIndex(set => set.Contains((a, b)));
            Assert.Equal((a, b, first < 0 ? 8 : first), (a, b, Math.Min(8, EisensteinEuclidean.Phi(a, b))));
        }

        Assert.All(sets[7], z => Assert.InRange(Math.Max(Math.Abs(z.A), Math.Abs(z.B)), 0, 140));
    }

    [Fact]
    public void AgreesWithMotzkin()
    {
        foreach (var (level, n) in EisensteinOracle.MotzkinLevels().Take(5).Select((level, n) => (level, n)))
        {
            var ours = EisensteinOracle.Square(40).Where(z => z != (0, 0) && EisensteinEuclidean.Phi(z.A, z.B) == n);
            Assert.Equal(level.Order(), ours.Order());
        }
    }

    [Fact]
    public void TheSizesAreThoseOfOeisA006458()
    {
        var points = EisensteinOracle.Square(400).Where(z => z != (0, 0));
        var phis = points.Select(z => EisensteinEuclidean.Phi(z.A, z.B)).ToList();
        var sizes = Enumerable.Range(0, 10).Select(n => 1 + phis.Count(phi => phi <= n));
        Assert.Equal([7, 31, 115, 391, 1267, 3979, 12271, 37423, 113371, 342091], sizes);
    }

    [Fact]
    public void AgreesWithPlainSearchOnSeededValuesWordEndsAndPowersOfThree()
    {
        var random = new Random(30);
        int[] exponents = [1, 2, 19, 37, 38, 39, 40, 75, 76, 77, 153];
        var nearPowers =
            from exponent in exponents
            from z in Samples.Square(3)
            from divisor in Enumerable.Range(1, 2)
            let power = BigInteger.Pow(3, exponent) / divisor
            select new GaussianInteger((z.Real * power) + (divisor == 1 ? 0 : random.Next(-2, 3)), z.Imaginary * power);
        var corners = random.GetItems(Samples.WordCorners().ToArray(), 600);
        GaussianInteger[] ends =
            [new(long.MinValue, long.MinValue), new(long.MaxValue, long.MinValue), new(long.MaxValue, long.MaxValue)];
        foreach (var parts in Samples.Awkward(31, 600, 250).Concat(nearPowers).Concat(corners).Concat(ends))
        {
            var z = new EisensteinInteger(parts.Real, parts.Imaginary);
            var length = EisensteinOracle.Length((z.A, z.B));
            var expansion = EisensteinExpansion.Minimal(z);
            var phi = EisensteinEuclidean.PhiOrNull(z, default) ?? -1;
            Assert.Equal((z, length, length, z), (z, phi + 1, expansion.Length, expansion.Evaluate()));
        }
    }

    [Fact]
    public void TakesTheFirstDigitThatAllowsTheMinimalLength() => Assert.All(
        Samples.Square(14).Concat(Samples.Awkward(32, 60, 20)),
        z =>
        {
            var expansion = EisensteinExpansion.Minimal(new(z.Real, z.Imaginary));
            Assert.Equal(EisensteinOracle.FirstDigits((z.Real, z.Imaginary)), expansion.ToString());
        });

    [Fact]
    public void ALongValueComesBackFromItsDigitsAndItsExpression()
    {
        var random = new Random(33);
        var z = new EisensteinInteger(random.NextInteger(20_000), random.NextInteger(20_000));
        var expansion = EisensteinExpansion.Minimal(z);
        Assert.Equal(z, EisensteinExpansion.Parse(expansion.ToString()).Evaluate());
        Assert.Equal(z, EisensteinInteger.Parse(expansion.ToExpression()));
        Assert.Equal(EisensteinEuclidean.Phi(z) + 7, EisensteinEuclidean.Phi(z * EisensteinInteger.Parse("w*(1-w)^7")));
        Assert.Throws<OperationCanceledException>(() => EisensteinEuclidean.Phi(z, new CancellationToken(true)));
    }

    [Fact]
    public void AnExpansionGivesEachDigitByItsPower()
    {
        var expansion = EisensteinExpansion.Parse("[w -w2 0 -1]");
        Assert.Equal(["-1", "0", "1+w", "w"], Enumerable.Range(0, 4).Select(power => $"{expansion[power]}"));
    }

    [Fact]
    public void MachineWordsNeedNoAllocation()
    {
        var z = new EisensteinInteger(long.MaxValue, -5);
        var phi = EisensteinEuclidean.Phi(z);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var again = EisensteinEuclidean.Phi(long.MaxValue, -5);
        Assert.Equal((before, phi), (GC.GetAllocatedBytesForCurrentThread(), again));
        Assert.Throws<ArgumentOutOfRangeException>(() => EisensteinEuclidean.Phi(0, 0));
    }

    [Theory]
    [InlineData("3+4w", "3 + 4\u03C9", "4*omega + 3", "3+4*E(3)", "(3, 4)", "E(3)-3*E(3)^2", "w-3w^2")]
    [InlineData("-3w", "(1-w)^2")]
    public void ReadsEverySpelling(string value, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(value, EisensteinInteger.Parse(text).ToString()));

    [Fact]
    public void RefusesTheOtherRingAndW2()
    {
        string[] foreign = ["3+4i", "i", "E(4)", "(1+i)^2", "w2", "1-w2"];
        Assert.All(foreign, text => Assert.False(EisensteinInteger.TryParse(text, out _), text));
        Assert.All(["3+4w", "w", "E(3)", "(1-w)^2"], text => Assert.False(GaussianInteger.TryParse(text, out _), text));
        Assert.Throws<FormatException>(() => EisensteinExpansion.Parse("[i 0]"));
        Assert.Throws<FormatException>(() => GaussianExpansion.Parse("[w 0]"));
    }

    [Fact]
    public void ArithmeticAgreesWithComplex()
    {
        var omega = Complex.FromPolarCoordinates(1, 2 * Math.PI / 3);
        Complex Of(EisensteinInteger z) => (double)z.A + ((double)z.B * omega);
        static void Near(Complex expected, Complex actual) => Assert.InRange((expected - actual).Magnitude, 0, 1e-3);
        var random = new Random(34);
        for (var k = 0; k < 300; k++)
        {
            var p = new EisensteinInteger(random.Next(-99, 99), random.Next(-99, 99));
            var q = new EisensteinInteger(random.Next(-99, 99), random.Next(-99, 99));
            Near((Of(p) * Of(q)) - Of(q), Of((p * q) - q));
            Near(Of(p) * Of(p) * Of(p), Of(p.Pow(3)));
            Near(Complex.Conjugate(Of(p)), Of(p.Conjugate()));
            Near(Of(p) * Complex.Conjugate(Of(p)), (double)p.Norm());
        }
    }
}

namespace GaussianPS.Tests;

public class ExpansionTests
{
    [Theory]
    [InlineData(90, 44, "[-i 0 1 1 1 i -1 -1 0 -i 0 0]", 8)]
    [InlineData(5, 0, "[-i -i -i -i]", 4)]
    [InlineData(0, 0, "[]", 0)]
    public void GivesTheCheckedDigits(int a, int b, string digits, int weight)
    {
        var expansion = GaussianExpansion.Minimal(new GaussianInteger(a, b));
        Assert.Equal((digits, weight), (expansion.ToString(), expansion.Weight));
    }

    [Fact]
    public void IsThePapersLoopDigitForDigit()
    {
        var awkward = Samples.Awkward(5, 12_000, 24).Concat(Samples.Awkward(6, 1500, 150));
        foreach (var z in Samples.Square(70).Concat(awkward))
        {
            Assert.Equal((z, Paper.Digits(z.Real, z.Imaginary)), (z, GaussianExpansion.Minimal(z).ToString()));
        }
    }

    [Fact]
    public void LongExpansionsAreMinimalAndEvaluateBack()
    {
        foreach (var z in Samples.Awkward(7, 30, 100_000).Concat(Samples.WordCorners()))
        {
            var expansion = GaussianExpansion.Minimal(z);
            Assert.Equal(Paper.Phi(z) + 1, expansion.Length);
            Assert.Equal(z, GaussianExpansion.Parse(expansion.ToString()).Evaluate());
        }
    }

    [Fact]
    public void AnyDigitsEvaluateAsHornersRuleDoes()
    {
        string[] names = ["0", "1", "i", "-1", "-i"];
        var random = new Random(8);
        for (var trial = 0; trial < 2000; trial++)
        {
            var picks = Enumerable.Range(0, random.Next(100)).Select(_ => random.Next(5)).ToList();
            var (a, b) = (BigInteger.Zero, BigInteger.Zero);
            foreach (var digit in picks.Select(k => Definition.Digits[k]))
            {
                (a, b) = (a - b + digit.X, a + b + digit.Y);
            }

            var text = $"[{string.Join(' ', picks.Select(k => names[k]))}]";
            Assert.Equal(new GaussianInteger(a, b), GaussianExpansion.Parse(text).Evaluate());
        }
    }

    [Fact]
    public void TheStepsAreThoseOfThePapersExample()
    {
        var expansion = GaussianExpansion.Minimal(new GaussianInteger(90, 44));
        var remaining = expansion.Steps().Select(step => $"{step.Remaining}");
        var terms = expansion.Steps().Select(step => $"{step.Term}");
        Assert.Equal(["90+44i", "58+12i", "42-4i", "26-4i", "18+4i", "10+4i", "6", "2"], remaining);
        Assert.Equal(["32+32i", "16+16i", "16", "8-8i", "8", "4+4i", "4", "2"], terms);
        Assert.Equal(-1, expansion[5]);
    }

    [Theory]
    [InlineData("[]", "0")]
    [InlineData("[-1]", "-1")]
    [InlineData("[-i 0 1 -1 i]", "-i*(1+i)^4 + (1+i)^2 - (1+i) + i")]
    [InlineData(" \u2212i, 0,+1 ", "-i*(1+i)^2 + 1")]
    public void WritesTheSumOut(string digits, string expression) =>
        Assert.Equal(expression, GaussianExpansion.Parse(digits).ToExpression());

    [Theory]
    [InlineData("")]
    [InlineData("[")]
    [InlineData("[1 0")]
    [InlineData("1 0]")]
    [InlineData("[10]")]
    [InlineData("[1 2]")]
    [InlineData("[1,,0]")]
    [InlineData("[1,]")]
    [InlineData("[1 - 1]")]
    [InlineData("[1+i]")]
    [InlineData("[-i 0 ... 1]")]
    public void RefusesWhatIsNotAListOfDigits(string text) =>
        Assert.Throws<FormatException>(() => GaussianExpansion.Parse(text));
}

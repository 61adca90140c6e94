namespace GaussianPS.Tests;

public class ArithmeticTests
{
    [Theory]
    [InlineData("(1+i)^20", "-1024")]
    [InlineData("2^64+i", "18446744073709551616+i")]
    [InlineData("-2**2", "-4")]
    [InlineData("2^3^2", "512")]
    [InlineData("1 + 2*3^2 - 4i", "19-4i")]
    [InlineData("(3+4i)*2", "6+8i")]
    [InlineData("2*-(1+I)", "-2-2i")]
    [InlineData("(1+E(4))^2", "2i")]
    [InlineData("0^0 + 0^10^50 + i^(10^100+1)", "1+i")]
    [InlineData("10^999999 - 10^999999 + 7", "7")]
    public void Reads(string text, string value) => Assert.Equal(value, GaussianInteger.Parse(text).ToString());

    [Theory]
    [InlineData("Invalid", "3-4", "2024-01-05", "2*3", "2^", "2^^3", "(2^3", "2^3)", "2^3 4", "2^3/4", "x^2")]
    [InlineData("Invalid", "(-2)(-3)", "(2)(3)^2", "3i+4i", "1 (2+3i)", "(1+i) (1-i)", "im(3+4i)")]
    [InlineData("Invalid", "(1+i)2", "(1+i)(1-i", "i*i*", "(1+i))")]
    [InlineData("NotAnInteger", "2.0^3", "1.5*(2+2i)", "2^0.5", "2^-1", "1^-1", "2^i", "2^(1-2)", "1,000^2")]
    [InlineData("Ambiguous", "2i^2", "(2)", "(555)-1234", "(2)+3i")]
    [InlineData("TooLarge", "9^9^9", "2^2^2^2^2^2", "10^1000000", "(1+i)^7000000", "0*9^9^9", "10^600000*10^600000")]
    public void Refuses(string kind, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(kind, KindOf(text)));

    [Theory]
    [InlineData("(1+u) + 1", "2+i", "2+w")]
    [InlineData("-(1+u)", "-1-i", "-1-w")]
    [InlineData("(1+2u)-(3+u)", "-2+i", "-2+w")]
    [InlineData("(1+u)(1-u)", "2", "2+w")]
    [InlineData("u*u", "-1", "-1-w")]
    [InlineData("2(1+u) + u(3) - (1-u)u", "1+4i", "1+3w")]
    [InlineData("(1+u)^2(1-u)", "2+2i", "1+2w")]
    [InlineData("2*u*3", "6i", "6w")]
    [InlineData("u^(10^50)", "1", "w")]
    [InlineData("u^(10^50+1)", "i", "-1-w")]
    [InlineData("u^(10^50+4)", "1", "-1-w")]
    [InlineData("(-u)^(10^50+1)", "-i", "1+w")]
    public void ReadsWhatATeacherWouldType(string text, string gaussian, string eisenstein)
    {
        Assert.Equal(gaussian, GaussianInteger.Parse(text.Replace('u', 'i')).ToString());
        Assert.Equal(eisenstein, EisensteinInteger.Parse(text.Replace('u', 'w')).ToString());
    }

    [Theory]
    [InlineData("6/2")]
    [InlineData("3+4i/2")]
    [InlineData("(3+4i) / (1+i)")]
    [InlineData("2^3/4")]
    public void PointsADivisionToItsCmdlet(string text)
    {
        var refusal = Assert.Throws<FormatException>(() => GaussianInteger.Parse(text));
        Assert.Contains("Get-GaussianQuotient", refusal.Message);
    }

    [Fact]
    public void ReadsBackEveryExpressionOfASmallSet() => Assert.All(Samples.Square(9), z =>
    {
        var expressions = GaussianExpansion.AllMinimal(z).Select(expansion => expansion.ToExpression());
        Assert.All(expressions, text => Assert.Equal(z, GaussianInteger.Parse(text)));

        var other = new EisensteinInteger(z.Real, z.Imaginary);
        Assert.Equal(other, EisensteinInteger.Parse(EisensteinExpansion.Minimal(other).ToExpression()));
    });

    [Fact]
    public void BoundsTheNestingAndTheWork()
    {
        Assert.Equal(4, GaussianInteger.Parse($"{new string('(', 100)}2{new string(')', 100)}^2"));
        Assert.Equal("TooLarge", KindOf($"{new string('(', 101)}2{new string(')', 101)}^2"));
        Assert.Equal("TooLarge", KindOf($"{new string('(', 100_000)}2{new string(')', 100_000)}^2"));
        Assert.Equal("TooLarge", KindOf(string.Join("^", Enumerable.Repeat("1", 100_000))));
        Assert.Equal("TooLarge", KindOf(string.Join("+", Enumerable.Range(100, 900).Select(k => $"{k}^333333"))));
        Assert.Equal("TooLarge", KindOf($"(2)*{string.Join("*", Enumerable.Repeat("999", 300_000))}"));
    }

    [Fact]
    public void ReadsAnyNumberOfShortTermsAndBoundsTheLongOnes()
    {
        static string Repeat(string piece) => $"2^2{string.Concat(Enumerable.Repeat(piece, 500_000))}";
        Assert.Equal(-499_996, GaussianInteger.Parse(Repeat("-1")));
        Assert.Equal(4, GaussianInteger.Parse(Repeat("*-1")));
        Assert.Equal(4 + (500_000 * BigInteger.Pow(9, 41)), GaussianInteger.Parse(Repeat("+9^41")));
        Assert.Equal("TooLarge", KindOf(Repeat("+(9^99+1)")));
        Assert.Equal("TooLarge", KindOf(Repeat("*9^21")));
    }

    [Fact]
    public void AgreesWithAPlainEvaluator()
    {
        var random = new Random(11);
        for (var trial = 0; trial < 5000; trial++)
        {
            var (text, value, _) = RandomArithmetic.Next(random, depth: random.Next(1, 6));
            Assert.Equal((text, new GaussianInteger(value.X, value.Y)), (text, GaussianInteger.Parse($"{text} + 0^1")));
        }
    }

    [Fact]
    public void ReadsBackTheExpressionOfAnyExpansion() => Assert.All(
        Samples.Awkward(12, 300, 400).Append(new Random(13).NextValue(30_000)),
        value => Assert.Equal(value, GaussianInteger.Parse(GaussianExpansion.Minimal(value).ToExpression())));

    private static string KindOf(string text) => ValueParser.Read(text, TextRules.Default, out _)?.Kind.ToString();
}

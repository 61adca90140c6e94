using System.Globalization;
using System.Text.RegularExpressions;

namespace GaussianPS.Tests;

public class PrintingTests
{
    private static readonly BigInteger[] RoundNumbers =
    [
        .. from digits in new[] { 18, 19, 20, 29, 30, 31, 300, 999, 1000, 1001, 2000, 4000, 4001, 9000 }
           from offset in new[] { -1, 0, 1 }
           select BigInteger.Pow(10, digits) + offset,
    ];

    [Theory]
    [InlineData(90, 44, "90+44i")]
    [InlineData(0, -1, "-i")]
    [InlineData(0, 1, "i")]
    [InlineData(-2, 1, "-2+i")]
    [InlineData(0, -12, "-12i")]
    [InlineData(5, 0, "5")]
    [InlineData(0, 0, "0")]
    public void PrintsTheUsualForm(int a, int b, string text) =>
        Assert.Equal(text, new GaussianInteger(a, b).ToString());

    [Theory]
    [InlineData("en-US")]
    [InlineData("sv-SE")]
    [InlineData("ar-SA")]
    public void PrintingThenParsingIsTheIdentityInAnyCulture(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        var awkward = Samples.Awkward(20, 3000, 300).Concat(Samples.Awkward(21, 20, 30_000));
        foreach (var z in Samples.Square(12).Concat(awkward))
        {
            Assert.Matches("^[-+0-9i]+$", z.ToString());
            Assert.Equal(z, GaussianInteger.Parse(z.ToString()));
        }
    }

    [Fact]
    public void LongIntegersPrintAsTheFrameworkPrintsThem() =>
        Assert.All(
            RoundNumbers,
            x => Assert.Equal(x.ToString(CultureInfo.InvariantCulture), new GaussianInteger(x, 0).ToString()));

    [Fact]
    public void ShortenedTextFitsAndShowsOnlyTrueDigits()
    {
        var round = RoundNumbers.Select(x => new GaussianInteger(x, -x));
        var values = Samples.Awkward(22, 1500, 140).Concat(Samples.Awkward(23, 100, 9000)).Concat(round);
        foreach (var z in values)
        {
            var whole = z.ToString();
            foreach (var width in new[] { 13, 16, 33, 70 })
            {
                var text = ValueText.Shortened(z.Parts, Ring.Gaussian, width);
                var isWholeIfItFits = whole.Length > width || text == whole;
                Assert.True(text.Length <= width && isWholeIfItFits, $"{whole} at {width} gave {text}");
                const string Counted = @"(\d+)\.\.\.\((\d+) digits\)\.\.\.(\d+)";
                var pattern = Regex.Replace(text, Counted, @"(?=\d{$2}(?!\d))$1...$3");
                Assert.Matches($"^{pattern.Replace("+", @"\+").Replace("...", @"\d+")}$", whole);
            }
        }
    }

    [Fact]
    public void AnIntegerFitsItsOwnNumberOfDigitsAndNoFewer()
    {
        var integers = RoundNumbers.SelectMany(x => new[] { x, -x, x / 3, x * 11 / 10, x * 9 / 10 });
        Assert.All(integers, integer =>
        {
            var digits = BigInteger.Abs(integer).ToString(CultureInfo.InvariantCulture).Length;
            Assert.True(DecimalDigits.Fit(integer, digits));
            Assert.False(DecimalDigits.Fit(integer, digits - 1));
        });
    }
}

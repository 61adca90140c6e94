using System.Globalization;

namespace GaussianPS.Tests;

// tests/Module/data/input-forms.tsv has the everyday forms. These are the edges of each kind.
public class ParsingTests
{
    [Theory]
    [InlineData("3--4i", "3+4i")]
    [InlineData("i*4 - 3", "-3+4i")]
    [InlineData("-E(4)", "-i")]
    [InlineData("2E(4)", "2i")]
    [InlineData("4 %i + 3", "3+4i")]
    [InlineData("(-4*%i)-3", "-3-4i")]
    [InlineData("-(4*%i)-3", "-3-4i")]
    [InlineData("(- 4 %i) - 3", "-3-4i")]
    [InlineData("3-(-4)i", "3+4i")]
    [InlineData("(-3)+(-4)*E(4)", "-3-4i")]
    [InlineData("3 + 4\u22C5\u2148", "3+4i")]
    [InlineData("3. + 4. I", "3+4i")]
    [InlineData("0.9D+02-0.44d+02i", "90-44i")]
    [InlineData("(0.9D+02,0.44D+02)", "90+44i")]
    [InlineData("1.5*^6", "1500000")]
    [InlineData("1.00000 E5 + 0.E-38*I", "100000")]
    [InlineData("\u200E-3", "-3")]
    [InlineData("np.complex128(3+4j)", "3+4i")]
    [InlineData("np.int64(5)", "5")]
    [InlineData("Complex[3, -4]", "3-4i")]
    [InlineData("complex(1,234)", "1+234i")]
    [InlineData("[1,234]", "1+234i")]
    [InlineData("(90,0)", "90")]
    [InlineData("(3,-400)", "3-400i")]
    [InlineData("(1, 234)", "1+234i")]
    [InlineData("<3,0; 4,0>", "3+4i")]
    [InlineData("(1,234,567, 2)", "1234567+2i")]
    [InlineData("(3,0+4i)", "3+4i")]
    [InlineData("(-2)", "-2")]
    [InlineData("(2i)", "2i")]
    [InlineData("1.234.567,00", "1234567")]
    [InlineData("1,234.000", "1234")]
    [InlineData("1'234'567", "1234567")]
    [InlineData("1\u202F234", "1234")]
    [InlineData("1.000e3", "1000")]
    [InlineData("1200e-2", "12")]
    [InlineData("9.999e10", "99990000000")]
    [InlineData("1.00000000000e11", "100000000000")]
    [InlineData("9.007199254740991e15", "9007199254740991")]
    [InlineData("9007199254740991.0", "9007199254740991")]
    [InlineData("0e999999999999999999999", "0")]
    [InlineData("9223372036854775808", "9223372036854775808")]
    [InlineData("18446744073709551617-18446744073709551617i", "18446744073709551617-18446744073709551617i")]
    public void Reads(string text, string value) => Assert.Equal(value, GaussianInteger.Parse(text).ToString());

    [Theory]
    [InlineData("Invalid", "--3", "+", "3+4*", "i*", "4ii", "i4i", "3 4i", "1e", "1e+", "1d5", "0x10", "1,23,456")]
    [InlineData("Invalid", "1_0", "1234,567,890", "0,123,456")]
    [InlineData("Invalid", "1.2.3", "1,234 567", "5-", "2024-01-05", "3, 4", "90,", "()", "(3, 4, 5)", "[1 0]")]
    [InlineData("Invalid", "[1]", "(3, 4]", "((3, 4))", "3\0", "\u0663", "1.5x", ".", "1..", "3+4i+5")]
    [InlineData("Invalid", "(-3)(-4)", "3+(-4i", "(3, 4)+i")]
    [InlineData("NotAnInteger", ".5", "0.5e0", "1e-999999999999", "1.0000000000000000000001", "(1,5+2i)", "(3, 4i)")]
    [InlineData("NotAnInteger", "1,234.5")]
    [InlineData("Ambiguous", "1234.000", "-1,000", "2+1.000i", "(1,234)", "(90,00)", "(2.0)", "(1 234)")]
    [InlineData("Ambiguous", "(1,234,567)", "(1,234.00)", "(1,000+2i)", "(2)+3i", "3+(2)i", "(1,0i)", "(-2,0*I)")]
    [InlineData("Ambiguous", "((2))")]
    [InlineData("PrecisionLost", "1e11", "1.0000000000e11", "9.007199254740992e15", "9007199254740992.0")]
    [InlineData("PrecisionLost", "9007199254740993.", "1e400", "9.9999e10", "1.0000 E5", "1.2346e+05")]
    [InlineData("TooLarge", "1e1000", "1e99999999999999999999999")]
    [InlineData("Missing", "", " \t\u00A0")]
    public void Refuses(string kind, params string[] texts) =>
        Assert.All(texts, text =>
        {
            var fault = ValueParser.Read(text, new TextRules(MaxDigits: 1000), out _);
            Assert.Equal(kind, fault?.Kind.ToString());
        });

    [Theory]
    [InlineData("1,000", "en-US", "1000")]
    [InlineData("1.000", "en-US", "1")]
    [InlineData("1,000", "de-DE", "1")]
    [InlineData("1.000", "de-DE", "1000")]
    [InlineData("1,500", "de-DE", "NotAnInteger")]
    [InlineData("1234,000", "en-US", "Invalid")]
    [InlineData("1.000", "sv-SE", "Ambiguous")]
    [InlineData("(90,0)", "de-DE", "Ambiguous")]
    [InlineData("12,34,567", "en-IN", "1234567")]
    public void ACultureSettlesTheMarks(string text, string culture, string result)
    {
        var rules = new TextRules(CultureInfo.GetCultureInfo(culture).NumberFormat);
        var fault = ValueParser.Read(text, rules, out var value);
        Assert.Equal(result, fault?.Kind.ToString() ?? new GaussianInteger(value).ToString());
    }

    [Theory]
    [InlineData("4i", "NotAnInteger")]
    [InlineData("(90,0)", "Ambiguous")]
    [InlineData("(3, 4)", "Ambiguous")]
    [InlineData("3+4", "Invalid")]
    public void APartIsAPlainInteger(string text, string kind) =>
        Assert.Equal(kind, ValueParser.ReadInteger(text, TextRules.Default, out _)?.Kind.ToString());

    [Fact]
    public void LongDigitsAgreeWithTheFrameworkAndCanBeStopped()
    {
        var random = new Random(22);
        foreach (var length in Enumerable.Range(1, 160).Concat([575, 576, 577, 30_000]))
        {
            var digits = new string(random.GetItems("00000123456789".ToCharArray(), length));
            Assert.Equal(BigInteger.Parse(digits, CultureInfo.InvariantCulture), GaussianInteger.Parse(digits).Real);
        }

        var stopped = new TextRules { Cancellation = new CancellationToken(true) };
        Assert.Throws<OperationCanceledException>(() => ValueParser.Read(new string('7', 100), stopped, out _));
    }

    [Fact]
    public void OnlyAsciiDigitsPassTheFastPath()
    {
        for (var c = 0; c <= char.MaxValue; c++)
        {
            var text = "12345678".Insert(1 + (c % 8), $"{(char)c}");
            Assert.Equal(c is >= '0' and <= '9', PlainText.TryReadInteger(text, out _));
        }
    }

    [Fact]
    public void AnErrorQuotesTheStretchThatWentWrong()
    {
        var text = $"{new string('7', 5000)}\u001B{new string('8', 5000)}";
        var message = Assert.Throws<FormatException>(() => GaussianInteger.Parse(text)).Message;
        Assert.Contains("77<U+001B>88", message);
        Assert.Contains("character 5001", message);
        Assert.InRange(message.Length, 0, 250);
        Assert.False(GaussianInteger.TryParse(null, out _));
    }

    [Fact]
    public void ArbitraryTextGivesAValueOrAFaultAndTheFastPathAgreesWithTheGrammar()
    {
        string[] pieces =
        [
            "0", "1", "23", "456", "9223372036", "+", "-", "i", "i", "I", "e", "E(4)", ".", ",", ";", " ", "_", "*",
            "(", ")", "[", "]", "complex", "\0", "\uD835",
        ];
        var random = new Random(19);
        var read = 0;
        for (var trial = 0; trial < 200_000; trial++)
        {
            var text = string.Concat(random.GetItems(pieces, random.Next(8)));
            var fault = ValueParser.Read(text, TextRules.Default, out var value);

            // A leading space takes the text past the fast path.
            var faultAgain = ValueParser.Read($" {text}", TextRules.Default, out var again);
            Assert.Equal((text, fault?.Kind, value), (text, faultAgain?.Kind, again));
            Assert.NotEmpty(fault?.Describe(text) ?? value.ToString());
            Assert.NotEqual("", GaussianExpansion.Notation.Read(text, 100, out _)?.Describe(text));
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, 5000, 100_000);
    }
}

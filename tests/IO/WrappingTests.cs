namespace GaussianPS.IO.Tests;

// A tilde stands for a line end, and L for a run of 50 digits.
public class WrappingTests
{
    private static readonly string Long = new('7', 50);

    [Theory]
    [InlineData(@"12\~34\~56~5", "123456 5")]
    [InlineData(@"L+3*\~E(4)~5", "L+3i 5")]
    [InlineData(@"a,b~L\~1,L\~2~3,4", "L1+L2i 3+4i")]
    [InlineData(@"1 L\~1~7 5", "1+L1i 7+5i")]
    [InlineData(@"Id,z~p,12\~3~q,5", "123 5")]
    [InlineData("L +~  3*I~5", "L+3i 5")]
    [InlineData("Id Value~-- -----~ 1 1234567890123+~   3i~ 2 5", "1234567890123+3i 5")]
    public void JoinsInSilenceALineThatCannotStandAlone(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("LL~ +3*E(4)~5", "AmbiguousRow 5")]
    [InlineData("L~ -L*E(4)~5", "AmbiguousRow 5")]
    [InlineData(@"L~ -L\~1*E(4)~5", "AmbiguousRow 5")]
    [InlineData("Id Value~-- -----~ 1 L~   12+3i~ 2 5", "AmbiguousRow 5")]
    [InlineData("Id Value~-- -----~ 1 L~   L~   i~ 2 5", "AmbiguousRow 5")]
    public void RefusesALineThatFillsAWindow(string text, string expected) => Check(text, expected);

    [Fact]
    public void RefusesAShortCellOnlyAtTheEdgeOfAWindow()
    {
        static string Table(int start) =>
            $"{"Name".PadRight(start)}Value~{"----".PadRight(start)}-----~"
            + $"{"p".PadRight(start)}123456789012345~{"".PadRight(start)}67";
        Check(Table(65), "AmbiguousRow");
        Check(Table(60), "AmbiguousRow");
        Check(Table(10), "123456789012345 67");
    }

    [Fact]
    public void RefusesALongCellWhereverItStands()
    {
        var digits = new string('7', 30);
        string Table(int start) =>
            $"{"Name".PadRight(start)}Value~{"----".PadRight(start)}-----~"
            + $"{"p".PadRight(start)}{digits}~{"".PadRight(start)}67";
        Check(Table(30), "AmbiguousRow");
        Check(Table(5), "AmbiguousRow");
    }

    [Theory]
    [InlineData(@"a,b,Folder~1,2,C:\run1\~3,4,2024\~5,6,x", "1+2i 3+4i 5+6i")]
    [InlineData(@"Value,Folder~1,2024\~3,x~2,2024\~4,y", "1 3 2 4")]
    [InlineData(@"a,b,Folder~L\~1,2,Run 12\~3,4,x", "L1+2i 3+4i")]
    [InlineData(@"2024\~Value~5", "5")]
    [InlineData(@"id value~1 5~# 12\~2 7", "5 7")]
    [InlineData("12345~  +4i~  -4i~   +5", "12345 4i -4i 5")]
    [InlineData("L~ +5~ -i", "L 5 -i")]
    [InlineData("Id Value~-- -----~p  1234567890123~   44", "1234567890123 44")]
    [InlineData("Phi Value~--- -----~ 80 1234567890123~    0", "1234567890123 0")]
    [InlineData("Value         Note~-----         ----~1234567890123 ok~44", "1234567890123 44")]
    [InlineData("Id Value~-- -----~p  L+i~   44", "L+i 44")]
    [InlineData("Id Value~-- -----~p  L~   L1", "L L1")]
    [InlineData(@"5~12\", "5 Invalid")]
    public void KeepsOtherLinesApart(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("L~ +3*E(4)~5", "AmbiguousRow 5")]
    [InlineData("Value~-----~L123456789012345678901234567890~44", "AmbiguousRow")]
    public void RefusesWhereARowOfItsOwnWouldLookTheSame(string text, string expected) => Check(text, expected);

    [Fact]
    public void JoinsFarBelowTheLinesThatWereJudged()
    {
        var fives = Enumerable.Repeat("5", 300).ToList();
        Check($@"{string.Join("~", fives)}~L\~1~L+~ i", $"{string.Join(" ", fives)} L1 L+i");
    }

    [Fact]
    public void AJoinedLineKeepsToTheLimit()
    {
        var options = Outcome.Options() with { Limits = new SplitLimits(Characters: 60) };
        Assert.Equal("5 InputTooLarge 7", Outcome.Of(Expand(@"5~L\~L\~L\~1~7"), options).ToString());
    }

    private static string Expand(string text) => text.Replace("L", Long).Replace('~', '\n');

    private static void Check(string text, string expected)
    {
        foreach (var buffer in new[] { 1, 7, 32_768 })
        {
            var options = Outcome.Options() with { Limits = new SplitLimits(Buffer: buffer) };
            Assert.Equal(Expand(expected), Outcome.Of(Expand(text), options).ToString());
        }
    }
}

using System.Text;

namespace GaussianPS.IO.Tests;

/// <summary>The limits and marks that the manual states, each from both sides where it has two.</summary>
public class EdgeTests
{
    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    [InlineData("utf-32BE")]
    public void AByteOrderMarkIsNoPartOfTheFirstCell(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes("\"Im\",\"Re\"\n1,2")];
        Assert.Equal("2+i", Outcome.Of(bytes).ToString());
    }

    [Fact]
    public void ANameMayCarryInvisibleMarks() => Assert.Equal("2+i", Outcome.Of("Im\u200B,\uFEFFRe\n1,2").ToString());

    [Theory]
    [InlineData(198, true)]
    [InlineData(200, false)]
    public void TheHeaderMustStandInTheFirst200Lines(int titles, bool isFound)
    {
        var outcome = Outcome.Of($"{string.Concat(Enumerable.Repeat("A title\n", titles))}Im,Re\n1,2");
        Assert.Equal(isFound, outcome.Values.Contains("2+i"));
    }

    [Theory]
    [InlineData(20_000, "1+2i")]
    [InlineData(20_001, "InputTooLarge")]
    public void ARowMayHave20000Cells(int cells, string expected) =>
        Assert.Equal($"3+4i {expected}", Outcome.Of($"a,b\n3,4\n1,2{new string(',', cells - 2)}").ToString());

    [Theory]
    [InlineData(20_000, "2+i")]
    [InlineData(20_001, "InputTooLarge")]
    public void AHeaderMayHave20000Names(int names, string expected)
    {
        var header = string.Concat(Enumerable.Range(2, names - 2).Select(column => $",c{column}"));
        Assert.Equal(expected, Outcome.Of($"A title\nIm,Re{header}\n1,2").ToString());
    }

    [Theory]
    [InlineData("12345", "12345")]
    [InlineData("123456", "InputTooLarge")]
    public void AnElementKeepsToTheLimitOfARow(string element, string expected)
    {
        var options = Outcome.Options() with { Limits = new SplitLimits(Characters: 5) };
        Assert.Equal($"1 {expected} 3", Outcome.Of($"[1, {element}, 3]", options).ToString());
    }
}

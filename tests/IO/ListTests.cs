namespace GaussianPS.IO.Tests;

// A tilde stands for a line end.
public class ListTests
{
    [Theory]
    [InlineData("[90 + 44*I, -3 + 4*I, 5]", "90+44i -3+4i 5")]
    [InlineData("{{90, 44}, {-3, 4}}~", "90+44i -3+4i")]
    [InlineData("~[(120,250),~ (-3, 4),~]", "120+250i -3+4i")]
    [InlineData("[ 12\\~34*E(4), 9~  +E(4) ];~", "1234i 9+i")]
    [InlineData("[\"90+44i\", '5']", "90+44i 5")]
    [InlineData("[90, 44; -3, 4]", "90+44i -3+4i")]
    [InlineData("[ <90, 44>, <-3, 4> ]", "90+44i -3+4i")]
    [InlineData("[1; 2; 3]", "1 2 3")]
    [InlineData("[3, -4, 5]", "3 -4 5")]
    [InlineData("[3, -4*I]", "3 -4i")]
    [InlineData("[[3, -4]]", "3-4i")]
    [InlineData("[5]", "5")]
    [InlineData("[ ]", "")]
    public void ReadsOneList(string text, string expected) => Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("[3, -4]~", "3-4i")]
    [InlineData("{3; -4}", "3-4i")]
    [InlineData("[90,0; 44,0]", "90+44i")]
    [InlineData("[1, 2]~[3, 4]", "1+2i 3+4i")]
    [InlineData("[1, 2~[3, 4]~[5, 6]", "Invalid 3+4i 5+6i")]
    [InlineData("[V],Re,Im~p,1,2", "1+2i")]
    public void LeavesPairsAndTablesAlone(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("[1, oops, , 2.5, 4]", "1 Invalid Missing NotAnInteger 4")]
    [InlineData("[1, 2 345, 6~7, 8]", "1 AmbiguousNumber Invalid 8")]
    [InlineData("[1, 2,000, 3]", "1 2 AmbiguousNumber 3")]
    [InlineData("[1, 2\0, 3, 4]", "1 Invalid 3 4")]
    [InlineData("[1, 2, 34", "1 2 MalformedRow")]
    [InlineData("[1, 2, 3,", "1 2 3 MalformedRow")]
    public void GivesOneErrorForABadElement(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Fact]
    public void KnowsTheLineOfEachElement() =>
        Assert.Equal([1L, 2, 2, 5], Outcome.Of("[1,\r\n2, 3\n,\r\r oops]").Rows.Select(row => row.Line));

    [Theory]
    [InlineData("[1, 2, 3; 4, 5, 6]")]
    [InlineData("[[1, 2, 3], [4, 5, 6]]")]
    [InlineData("[[90 44]~ [-3  4]]")]
    [InlineData("[1 234 567]")]
    public void NamesAMatrix(string text) => Assert.Contains("bracketed matrix", Read(text).Refusal.Message);

    private static Outcome Read(string text) => Outcome.Of(text.Replace('~', '\n'));
}

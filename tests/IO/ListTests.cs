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
    [InlineData("# made by Sage~[1+i, 2, 3]")]
    [InlineData("(* Created with~ a * program *)~{1+i, 2, 3}")]
    [InlineData("/* one */ // two~\\\\ three [5]~% four~[1+i, 2, 3]~# five")]
    [InlineData("%12 = [1+i, 2, 3]")]
    [InlineData("my_list:=~[1+i, 2, 3];;")]
    public void PassesWhatStandsAroundAList(string text) => Assert.Equal("1+i 2 3", Read(text).ToString());

    [Theory]
    [InlineData("[1+i,~2*%i, #N/A,~'a # b']", "")]
    [InlineData("# above~z :=~[1+i, # beside~2, (* over~two lines *) 3];~% below", "1-1 2-2 3-3 4-5 6-6")]
    [InlineData("[[1, 2], [7, # inside~3], [3, 5],~# last~]", "1-1 3-3")]
    public void ReportsEachCommentAndTheNameOnce(string text, string lines) =>
        Assert.Equal(lines, string.Join(" ", Read(text).Skips.Select(skip => $"{skip.First}-{skip.Last}")));

    [Theory]
    [InlineData("[[1, 2], [2, 3], [3, 5]]", "AmbiguousColumns")]
    [InlineData("[1, 2; 2, 3; 3, 5]", "AmbiguousColumns")]
    [InlineData("# weights~[(7, 2), (2, 3)]", "7+2i 2+3i")]
    [InlineData("# size, weight~[(7, 2), (2, 3)]", "AmbiguousColumns")]
    [InlineData("# im re~[(7, 2), (2, 3)]", "AmbiguousColumns")]
    [InlineData("[I, 1; 3, 2; 7, 1]", "AmbiguousColumns")]
    [InlineData("{{1, 5}, {7, 2*I}}", "AmbiguousColumns")]
    public void JudgesPairsAsATableWithoutAHeader(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("[I, 1; 3, 2; 7, 1]", "Value,n", "i 3 7")]
    [InlineData("[[1, 2], [2, 3], [3, 5]]", "Im,Re", "2+i 3+2i 5+3i")]
    [InlineData("[[1, 2], [2, 3], [3, 5]]", "Value", "1+2i 2+3i 3+5i")]
    [InlineData("[1, 90, 44; 2, -3, 4]", "n,Re,Im", "90+44i -3+4i")]
    [InlineData("[('p', '3+4i'), ('q', (5, 6))]", "n,z", "3+4i 5+6i")]
    [InlineData("[[1, 2], [2, 3, 4], 7, [4, 5], [5, 6", "n,z", "2 MalformedRow Missing 5 MalformedRow")]
    [InlineData("[old,1,2~new,3,4", "n,Re,Im", "1+2i 3+4i")]
    public void TakesAHeader(string text, string header, string expected) =>
        Assert.Equal(expected, Outcome.Of(text.Replace('~', '\n'), Outcome.Options(header)).ToString());

    [Theory]
    [InlineData("# a pair~[3, -4]", "3-4i")]
    [InlineData("# a pair~[90,0; 44,0]", "90+44i")]
    [InlineData("z =~[3, -4]", "3-4i")]
    [InlineData("# id,re,im~[old,1,2~new,3,4", "1+2i 3+4i")]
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
    [InlineData("[1,~2 345, 6~7, 8]", "1 AmbiguousNumber Invalid 8")]
    [InlineData("[1, 2,000, 3]", "1 2 AmbiguousNumber 3")]
    [InlineData("[1, 2\0, 3, 4]", "1 Invalid 3 4")]
    [InlineData("[1, 2, 34", "1 2 MalformedRow")]
    [InlineData("[1, 2, 3,", "1 2 3 MalformedRow")]
    public void GivesOneErrorForABadElement(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("[1,~ # 7, 8,~ 2, 3]", "1 2 3")]
    [InlineData("[1, #7, 8~ 2, 3 # last, 9]~]", "1 2 3")]
    [InlineData("z = [1; % 7; 8~ 2;~%9;~ 3]", "1 2 3")]
    [InlineData("{1, (* 7, 8, *) 2 (* two, 9 *), 3}", "1 2 3")]
    [InlineData("[1, /* 7, 8, */ 2, // 9, 9~ 3, \\\\ 9, 9~ 4]", "1 2 3 4")]
    [InlineData("[(1, # real, 7~ 2), (5, 6)]", "1+2i 5+6i")]
    [InlineData("[%i, 3 + %i, 4*%i]", "i 3+i 4i")]
    [InlineData("[1, #N/A, #REF!, %pi, 3]", "1 Invalid Invalid Invalid 3")]
    [InlineData("[1,~#Note, 7,~%initial, 8,~ 2, 3]", "1 2 3")]
    [InlineData("[1, 2, 10 % 3~]", "1 2 Invalid")]
    [InlineData("[1, 2, 10 // 3~]", "1 2 Invalid")]
    public void TakesNoValueFromAComment(string text, string expected) => Assert.Equal(expected, Read(text).ToString());

    [Fact]
    public void LooksAheadAcrossTheEndOfItsBuffer() => Assert.All(
        Enumerable.Range(4085, 15),
        spaces => Assert.Equal("1 2 3", Read($"[1,{new string(' ', spaces)}%old, 7~2, 3]").ToString()));

    [Fact]
    public void SeesNoCommentInALabel() => Assert.Equal(
        "5 6 7", Outcome.Of("[('run #1', 5), (\"it's % 2\", 6), (#3, 7)]", Outcome.Options("n,z")).ToString());

    [Theory]
    [InlineData("z = [~90+44i~5~];", "90+44i 5 Invalid")]
    [InlineData("z = [~90~-3i~];", "90 -3i Invalid")]
    [InlineData("P = [~90 44~-3 4~];", "90+44i -3+4i MalformedRow")]
    [InlineData("z = [90+44i~ 5];", "UnreadableFile")]
    [InlineData("z = [~90+44i;~5~];", "90+44i 5")]
    [InlineData("z = [~90 +~ 44i~];", "90+44i")]
    [InlineData("zs = [~ 90~ + 44j,~ 5,~]", "90+44i 5")]
    [InlineData("L := [ 5, 9~  +E(4) ];", "5 9+i")]
    [InlineData("z = [90~-3i];", "UnreadableFile")]
    [InlineData("[90~-3i]", "UnreadableFile")]
    [InlineData("z = [5; 90~-3i; 7];", "UnreadableFile")]
    [InlineData("v = [~90~ - 44*I~]", "90-44i")]
    [InlineData("P = [~[90,~ 44], [5, 0]~]", "90+44i 5")]
    public void TellsARowOnEachLineFromAWrappedElement(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("zs = [~2, 3,~5, 7~11, 13~]", "2 3 5 Invalid 13")]
    [InlineData("zs = [~2, 3~5, 7,~111, 13~]", "2 Invalid 7 111 13")]
    [InlineData("zs = [~2, 3~111, 13,~]", "2 Invalid 13")]
    [InlineData("zs = [~2, 3, # small~5, 7~-11, 13~]", "2 3 5 Invalid 13")]
    [InlineData("zs = [2, 3,~5, 7~11, 13]", "2 3 5 Invalid 13")]
    [InlineData("z = [~90, 44~-3, 4~];", "90+44i -3+4i Invalid")]
    [InlineData("z = [90, 44 % first,~-3, 4];", "UnreadableFile")]
    public void TakesNoListForMatlabsIfALineEndsWithAComma(string text, string expected) =>
        Assert.Equal(expected, Read(text).ToString());

    [Theory]
    [InlineData("z = [90, 44~-3, 4~5, 0];", 1)]
    [InlineData("% points~z = [90, 44;~-3, 4~5, 0];", 3)]
    public void NamesTheLineThatLacksItsSeparator(string text, int line) =>
        Assert.Contains($"line {line} ends without", Read(text).Refusal.Message);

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

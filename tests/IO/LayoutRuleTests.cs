namespace GaussianPS.IO.Tests;

// A tilde stands for a line end.
public class LayoutRuleTests
{
    [Theory]
    [InlineData("a,b~#note~1,2~# 5,6~a,b~~3,4~(2 rows)", "1+2i 3+4i")]
    [InlineData("```csv~a,b~1,2~```", "1+2i")]
    [InlineData("a,b~-,-~1,2~---,---", "Invalid 1+2i Invalid")]
    [InlineData("x y~- -~1 2~- -", "1+2i Invalid")]
    [InlineData("Value~5~#N/A~#DIV/0!~# TODO!", "5 Invalid Invalid")]
    [InlineData("a,b~1,2~#####,3~#####", "1+2i Invalid")]
    [InlineData("Id,a,b~#1,1,2~#2,3,oops~# one, two, three", "1+2i Invalid")]
    [InlineData("id value~1 5~# 2024", "5 AmbiguousRow")]
    [InlineData("┌────┬────┐~│ re │ im │~├────┼────┤~│ 90 │ 44 │~└────┴────┘", "90+44i")]
    [InlineData("| x | y |~|:-|-:|~| 1 | 2 |~1 row in set (0.00 sec)", "1+2i")]
    [InlineData("   a  b~0  1  2~1  3  4~~[2 rows x 2 columns]", "1+2i 3+4i")]
    public void SkipsLinesThatAreNotData(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("2024~Value~5~7", "AmbiguousRow 5 7")]
    [InlineData("2024~z~5~7", "AmbiguousRow 5 7")]
    [InlineData("90,44~Im,Re~1,2", "AmbiguousRow 2+i")]
    [InlineData("1,2~3,4~Im,Re~5,6", "1+2i 3+4i SecondTable")]
    [InlineData("a,b~1,2~~Min,Max~1,5", "1+2i SecondTable")]
    [InlineData("Id,z~z,i~re,im~3,4", "i SecondTable")]
    [InlineData("Id,z~p,1~~q,oops~r,2~~Name,Score~s,9", "1 Invalid 2 SecondTable")]
    [InlineData("Value~5~~oops~7~~Count~2", "5 Invalid 7 SecondTable")]
    [InlineData("Value~5~z~7", "5 Invalid 7")]
    [InlineData("a,b~1,2~Statistic Value~Sum 3", "1+2i SecondTable")]
    [InlineData("Id,Re,Im~y,1,2~z,NA,NA~w,3,4", "1+2i Invalid 3+4i")]
    [InlineData("a,b~1,2~Values of z from PARI~3,4", "1+2i Invalid 3+4i")]
    [InlineData("# re im~1 2~# re im~3 4~# im re~5 6", "1+2i 3+4i SecondTable")]
    [InlineData("1 2~# re im~3 4", "1+2i 3+4i")]
    [InlineData("Value~# id,x,y~p,1,2", "1+2i")]
    [InlineData("# a b~# im re~1 2", "2+i")]
    [InlineData("Re,Im~# y,x~1,2", "1+2i")]
    [InlineData("Id,Re,Im~~Statistic,Value~Count,0", "SecondTable")]
    [InlineData("Value,5~Date,2024~Id,Re,Im~p,1,2", "1+2i")]
    public void TakesTheFirstHeader(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Complex z~90, 44~-3, 4", "90+44i -3+4i")]
    [InlineData("id z~1 90 + 44i~2 5", "90+44i 5")]
    [InlineData("id n z~3 + 4i~1 2 5", "MalformedRow 5")]
    [InlineData("Sample z~90 +44i~-3 +4i", "90+44i -3+4i")]
    [InlineData("# name re im~Run 1\t90\t44~Run 2\t\t4", "90+44i MalformedRow")]
    [InlineData("Re\tIm~90\t\t44", "90+44i")]
    public void LetsRealDelimitersAndSumsOutrankSpaces(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Points, z, from PARI~90,44", "AmbiguousColumns")]
    [InlineData("# Points, z, from PARI~90,44", "AmbiguousColumns")]
    [InlineData("Weight, Value~1,90", "90")]
    [InlineData("price value~1 90", "AmbiguousColumns")]
    [InlineData("price value~p 90", "90")]
    [InlineData("# id price value~1 2 90", "90")]
    [InlineData("# z from PARI~1 2 3", "ColumnNotFound")]
    [InlineData("Complex number z~1 90 44", "ColumnNotFound")]
    [InlineData("from to value~1 2 90", "90")]
    [InlineData("# value~1 90~2 44", "90 44")]
    [InlineData("Real part Imaginary part~90 44", "90+44i")]
    [InlineData("Imaginary part~5~7", "ColumnNotFound")]
    [InlineData("Real,Imaginary,Real part~1,2,3", "1+2i")]
    public void WantsEvidenceForAHeaderOfWords(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData(
        "Name   Re  Im  Note~Run 7  90  44~Run 8      4   ok~Beta   1   2   3 items", "90+44i MalformedRow 1+2i")]
    [InlineData("Name  Value~----  -----~Run 7~Alpha     5", "MalformedRow 5")]
    [InlineData("Value Note~----- ----~    5~1 234", "5 1234")]
    [InlineData("Name  Re Im Note~----  -- -- ----~Run 7 90 44~Run 8  1  2~Run 10 900 44", "90+44i 1+2i MalformedRow")]
    [InlineData("Name  Re  Im~p  90  44~Alpha  -3  4", "90+44i -3+4i")]
    [InlineData("Run name  Re  Im~Run 7     90  44", "90+44i")]
    [InlineData("Name  Re Im~----  -- --~Run 7 90 44~~Name     Re Im~----     -- --~Run 70 1200  4", "90+44i 1200+4i")]
    public void CutsByPosition(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("\"a\",\"b\"~\"p\",1,2~\"q\",3,4", "1+2i 3+4i")]
    [InlineData("a,b~1,90,44~2,-3,4", "AmbiguousColumns")]
    [InlineData("a,b~1,000,5~2,000,7", "MalformedRow MalformedRow")]
    [InlineData("a,b~1,2,~2,4,", "1+2i 2+4i")]
    [InlineData("Value~1,5~2,5", "NotAnInteger NotAnInteger")]
    [InlineData("    name  re  im~0  Run 1  90  44~1      b  -3   4", "90+44i -3+4i")]
    [InlineData("    x  y~3  90 44~7  -3  4", "90+44i -3+4i")]
    [InlineData("              z~0   90.0+ 44.0j~1   -3.0+  4.0j", "90+44i -3+4i")]
    public void FindsRowNames(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("z~(90,44)~(120,250)~(90,00)", "90+44i 120+250i Ambiguous")]
    [InlineData("(120,250)", "Ambiguous")]
    [InlineData("z~(90,44)~(120,250)~1,234", "90+44i Ambiguous Ambiguous")]
    public void LetsAColumnSettleItsCells(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Real,Value~1,2", "AmbiguousColumns")]
    [InlineData("# the imaginary part, then the real one~44,90", "AmbiguousColumns")]
    [InlineData("# imag_part real_part~44,90", "AmbiguousColumns")]
    [InlineData("Re,Im,Note~1,2,ok~1,2, total:", "1+2i AmbiguousRow")]
    [InlineData("a,b,\"Note~1,2,\"~3,4,x", "AmbiguousRow 3+4i")]
    [InlineData("Note,z~\"one~two\",1", "1")]
    [InlineData("# z values~90 44", "AmbiguousColumns")]
    [InlineData("Complex numbers, z~90,44", "AmbiguousColumns")]
    [InlineData("# price z~1 90", "AmbiguousColumns")]
    [InlineData("1 2~2 5~3 9", "AmbiguousColumns")]
    [InlineData("- 5~- 2+i", "AmbiguousColumns")]
    [InlineData("z~- 5~- 2+i", "AmbiguousColumns")]
    [InlineData("z,,Norm~90,44,10036", "AmbiguousColumns")]
    [InlineData("Id;Re;Im~1;1;2~2;3;4~Somme;4;6", "1+2i 3+4i AmbiguousRow")]
    [InlineData("a,b~1,2~3,4~----~4,6", "1+2i 3+4i AmbiguousRow")]
    [InlineData("Id,z~#1,5~2,7~3,9", "AmbiguousRow 7 9")]
    [InlineData("p,90~Id,Value~q,5", "AmbiguousRow 5")]
    [InlineData("Key,Value~Seed,42~~Re,Im~1,2", "AmbiguousRow 1+2i")]
    public void RefusesWhatItWouldHaveToGuess(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Run 5 of 7~90,44", "90+44i")]
    [InlineData("My points,~90,44", "90+44i")]
    [InlineData("# points~90 44", "90+44i")]
    [InlineData("1,2~2,5", "1+2i 2+5i")]
    [InlineData("1,0~2,0~3,0", "1 2 3")]
    [InlineData("- 5~7", "-5 7")]
    [InlineData("12 345+6i~90+44i", "12345+6i 90+44i")]
    [InlineData("90 +44i~-3 -4i", "90+44i -3-4i")]
    [InlineData("Id;Re;Im;~1;90;44;10036~2;-3;4;25", "90+44i -3+4i")]
    [InlineData("Seed,42~Count,6~~Id,Value~1,90+44i", "90+44i")]
    [InlineData("Name,Value~p,1~q,2", "1 2")]
    [InlineData("Name,z~p1,1~q,2", "1 2")]
    [InlineData("a,b~1,2~3,4~----~5,6~7,8", "1+2i 3+4i 5+6i 7+8i")]
    [InlineData("a,b~1,2~----~3,4~----~5,6", "1+2i 3+4i 5+6i")]
    [InlineData("re,im~--,--~1,2", "1+2i")]
    public void IsSilentWhereItIsCertain(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("RealPart,ImaginaryPart,Note~90,44,x~-3,4,", "90+44i -3+4i")]
    [InlineData("id imag.part real.part~p 44 90", "90+44i")]
    [InlineData("Name  real_part imag_part~Run 7        90        44", "90+44i")]
    [InlineData("\"Real \r\npart\";Im (z)~90;44", "90+44i")]
    [InlineData("z,real_part,imag_part~5,90,44", "AmbiguousColumns")]
    [InlineData("real_part,real-part,Im~1,2,3", "AmbiguousColumns")]
    [InlineData("real_estate,image_part~1,2", "ColumnNotFound")]
    public void TakesOtherSpacingWhereNoNameIsKnown(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("\"x\"~\"90+44i\"~\"5\"", "90+44i 5")]
    [InlineData("Number~5~-i~Number~7", "5 -i 7")]
    [InlineData("Homework 3~90+44i~5", "90+44i 5")]
    [InlineData("Number~5~7", "ColumnNotFound")]
    [InlineData("Grade~I~J", "ColumnNotFound")]
    [InlineData("NA~90+44i", "ColumnNotFound")]
    [InlineData("z=3+4i~90+44i~5", "AmbiguousRow 90+44i 5")]
    [InlineData("Seed,42~90+44i~5", "90+44i 5")]
    [InlineData("Column1~90+44i~5", "90+44i 5")]
    [InlineData("Values~1 120+250i~2 130+4i", "AmbiguousColumns")]
    public void ReadsOneColumnWithTheUnitUnderAnyHeading(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("90+44i,-3+4i,5", "one long row")]
    [InlineData("f([90 + 44*I, 5, 7], 2)", "a list with other text")]
    [InlineData("90 -3 5 0~44 4 0 -1", "transposed")]
    [InlineData("Re,90,-3,5~Im,44,4,0", "transposed")]
    [InlineData("Value;90;-3;5~Note;p;q;r", "transposed")]
    public void NamesValuesThatRunAcrossThePage(string text, string name) =>
        Assert.Contains(name, Read(text).Refusal.Message);

    [Theory]
    [InlineData("12 345~6 789", "12+345i 6+789i", "12345 6789")]
    [InlineData("    z~1 345~2 678", "345 678", "1345 2678")]
    public void NamesTheDelimitersThatSettleARefusal(string text, string asColumns, string asLines)
    {
        Assert.Contains("-Delimiter ' ' for columns, or -Delimiter \"`n\"", Read(text).Refusal.Message);
        Assert.Equal(asColumns, Read(text, Outcome.Options(delimiter: ' ')).ToString());
        Assert.Equal(asLines, Read(text, Outcome.Options(delimiter: '\n')).ToString());
    }

    [Theory]
    [InlineData("5 120 + 250*I", "n,Value", "120+250i", "Value", "5120+250i")]
    [InlineData("1,90+44i~2,5", "n,Value", "90+44i 5", "Real,Imaginary", "NotAnInteger 2+5i")]
    [InlineData("90+44i;1~5;2", "Value,n", "90+44i 5", "Real,Imaginary", "NotAnInteger 5+2i")]
    [InlineData("% im re~44 90", "im,re", "90+44i", "Real,Imaginary", "44+90i")]
    [InlineData("# columns: im re~44,90", "im,re", "90+44i", "Real,Imaginary", "44+90i")]
    [InlineData("\"1\" 90~\"2\" -3", "Row,Value", "90 -3", "Real,Imaginary", "1+90i 2-3i")]
    [InlineData(",0~0,90~1,-3", "Row,Value", "AmbiguousRow 90 -3", "Real,Imaginary", "Missing 90i 1-3i")]
    [InlineData("0    90~1    -3~dtype: int64", "Row,Value", "90 -3", "Real,Imaginary", "90i 1-3i")]
    public void NamesTheHeadersThatSettleARefusal(
        string text, string first, string byFirst, string second, string bySecond)
    {
        Assert.Matches($"-Header {first} .* -Header {second} ", Read(text).Refusal.Message);
        Assert.Equal(byFirst, Read(text, Outcome.Options(first)).ToString());
        Assert.Equal(bySecond, Read(text, Outcome.Options(second)).ToString());
    }

    [Theory]
    [InlineData("p;1;2~q;3;4;5~r;6", "Id,Im,Re", "2+i MalformedRow Missing")]
    [InlineData("Title~p,,~q,1,2", "Id,Re,Im", "Missing 1+2i")]
    [InlineData("x,y~1,2", "Im,Re", "Invalid 2+i")]
    [InlineData("Im,Re~1,2", "Im,Re", "2+i")]
    [InlineData("1 234~5", "Value", "1234 5")]
    [InlineData("z~- 5~- 2+i", "Dash,Value", "5 2+i")]
    [InlineData("Run 7   90  44~Alpha   -3   4  ok", "Name,Re,Im,Note", "90+44i -3+4i")]
    [InlineData("1,2", "p,q", "ColumnNotFound")]
    public void TakesNamesFromTheUser(string text, string header, string expected) =>
        Assert.Equal(expected, Read(text, Outcome.Options(header)).ToString());

    [Fact]
    public void CallsAColumnByItsPlaceWhereTwoShareAName()
    {
        Assert.Contains("H2", Read("z,z~1,2").Refusal.Message);
        Assert.Equal("2", Read("z,z~1,2", Outcome.Options(valueColumn: "H2")).ToString());
    }

    [Fact]
    public void FindsTheHeaderAmongAnyNumberOfComments()
    {
        var comments = string.Concat(Enumerable.Repeat("# setting z is 5~", 3000));
        Check($"Title~{comments}# im re~{comments.Substring(0, 17 * 50)}1 2~{comments}3 4", "2+i 4+3i");
        Check($"Im,Re~{comments}1,2", "2+i");
    }

    private static Outcome Read(string text, TableOptions options = null) =>
        Outcome.Of(text.Replace('~', '\n'), options);

    private static void Check(string text, string expected) => Assert.Equal(expected, Read(text).ToString());
}

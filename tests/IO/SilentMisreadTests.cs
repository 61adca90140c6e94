namespace GaussianPS.IO.Tests;

// Files that must give a message, each beside files that only look like it. A tilde stands for a line end.
public class SilentMisreadTests
{
    [Theory]
    [InlineData("Name\t\tValue\tNorm~pythagorean\t-3+4i\t25", "MalformedRow")]
    [InlineData("\t\tValue\tNorm~p\t\t5\t25~pythagorean\t-3+4i\t25", "5 MalformedRow")]
    [InlineData("Name\t\tKind\tValue\tNorm~pythagorean\todd\t-3+4i\t25", "MalformedRow")]
    [InlineData("Name\t\tValue\tNote~p\tx\t5", "MalformedRow")]
    [InlineData("Name\t\tValue\tNote~p\tx\t5\t", "5")]
    [InlineData("Name\t\tValue\tNote~p\t\t5", "5")]
    [InlineData("Name\t\tValue\tNote~p\tx\t5\tok~q\ty\t7", "5 7")]
    [InlineData("Re\tIm\t\tNote~1\t2\t\tok~3\t4\tok", "1+2i 3+4i")]
    [InlineData("\t\tValue\tNote~\tx\t5", "MalformedRow")]
    [InlineData("\tValue\tNote~0\t5", "5")]
    [InlineData("Name,,Value,Note~p,x,5", "5")]
    [InlineData("Name\t\tRe\t\tIm\tNorm~p\t\t\t1\t\t2\t5~second\t\t-6\t9\t117", "MalformedRow MalformedRow")]
    public void RefusesOnlyARowThatTabsHaveShifted(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Sample\t\tReal\tImaginary\tComment~run\t1\t90\t44", "90+44i")]
    [InlineData("Name\t\tValue\tNote~p\tx\t5", "5")]
    public void CountsEveryTabIfTheUserNamesIt(string text, string expected) =>
        Check(text, expected, Outcome.Options(delimiter: '\t'));

    [Theory]
    [InlineData("#NAME?")]
    [InlineData("#DIV/0!")]
    [InlineData("l+i")]
    [InlineData("l + i")]
    [InlineData("'-i")]
    [InlineData("'5")]
    [InlineData("=-i")]
    public void RefusesAHeadingThatLooksLikeABadValue(string cell) => Check($"{cell}~3+4i", "AmbiguousRow 3+4i");

    [Theory]
    [InlineData("a+bi")]
    [InlineData("x+iy")]
    [InlineData("z_i")]
    [InlineData("f(z)")]
    [InlineData("Column1")]
    [InlineData("'Number'")]
    [InlineData("Anna's")]
    [InlineData("Test-values")]
    [InlineData("Part I")]
    [InlineData("Homework 3")]
    [InlineData("Exported on 2024-01-05")]
    [InlineData("Results of run A-7")]
    [InlineData("Numbers of the form a + bi")]
    public void TakesAnOrdinaryHeadingInSilence(string heading) => Check($"{heading}~3+4i", "3+4i");

    [Theory]
    [InlineData(",0,1~0,90,44", "n,Re,Im", "AmbiguousRow 90+44i")]
    [InlineData(",0~0,5", "n,Value", "AmbiguousRow 5")]
    [InlineData("0,0,1~1,90,44", "n,Re,Im", "i 90+44i")]
    [InlineData(",0,1~,90,44", "n,Re,Im", "i 90+44i")]
    [InlineData(",1,2~p,90,44", "n,Re,Im", "1+2i 90+44i")]
    public void RefusesOnlyTheNumbersOfPandas(string text, string header, string expected) =>
        Check(text, expected, Outcome.Options(header));

    [Theory]
    [InlineData("0,1~90,44", "AmbiguousColumns")]
    [InlineData("0;1~90;44", "AmbiguousColumns")]
    [InlineData("0\t1~90\t44", "AmbiguousColumns")]
    [InlineData(" 0  1~90 44", "AmbiguousColumns")]
    [InlineData("\"0\",\"1\"~90,44", "AmbiguousColumns")]
    [InlineData("0,1", "i")]
    [InlineData("0~1~2", "0 1 2")]
    [InlineData("1,0~90,44", "1 90+44i")]
    [InlineData("0,-1~90,44", "-i 90+44i")]
    [InlineData("0, 1~90, 44", "i 90+44i")]
    [InlineData("0.0,1.0~90.0,44.0", "i 90+44i")]
    [InlineData("(0,1)~(90,44)", "i 90+44i")]
    [InlineData("5,~0,1~90,44", "Missing i 90+44i")]
    [InlineData("[[0,1],[90,44]]", "i 90+44i")]
    [InlineData("[0,1;~90,44]", "i 90+44i")]
    public void RefusesOnlyTheNumbersOfPandasWithoutAnIndex(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("RealPart,ImagPart,z~1,2,5", "AmbiguousColumns")]
    [InlineData("real_part,imag_part,Value~1,2,1+2i", "1+2i")]
    [InlineData("real_part,imag_part,Re,Im~1,2,3,4", "3+4i")]
    [InlineData("real_estate,imag_part,Value~1,2,5", "AmbiguousColumns")]
    [InlineData("real_estate,imag_part,Value~1,0,5", "5")]
    [InlineData("Real,Value~90,90+44i~,5", "90+44i 5")]
    public void RefusesOnlyPartsThatSaySomethingElse(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("x,y", "# added on May 3, 2024,,,,", "")]
    [InlineData("Id,x,y", "# added on May 3, 2024,,,,,", "")]
    [InlineData("Id,x,y", "# rows 1, 2, and more,,,,", "")]
    [InlineData("Id,Name", "# added on May 3, 2024,,,,", "")]
    [InlineData("Id,x,y", "#2,7,2,,,,", "Missing")]
    [InlineData("Id,z", "#2,7+2i,,,,", "Missing")]
    [InlineData("Id,real_part,imag_part", "#2,7,2,,,,", "Missing")]
    public void TakesACommentInASavedTableForARowOnlyIfItHasAWholeValue(string own, string line, string expected)
    {
        var cells = string.Concat(own.Split(',').Select(_ => "5,"));
        Check($"{own},Phi,Value,Real,Imaginary~{cells}3,5,5,0~{line}", $"5 {expected}".Trim());
    }

    private static void Check(string text, string expected, TableOptions options = null) =>
        Assert.Equal(expected, Outcome.Of(text.Replace('~', '\n'), options).ToString());
}

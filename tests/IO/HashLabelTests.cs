namespace GaussianPS.IO.Tests;

// A line that starts with # is a comment, a row that was commented out, or a row with such a label.
// A tilde stands for a line end.
public class HashLabelTests
{
    [Theory]
    [InlineData("Id,Real,Imaginary~@1,90,44~@2,5~@3,1,2")]
    [InlineData("Id,Real,Imaginary~@1,90~@2,5,0")]
    [InlineData("Id,Real,Imaginary~@1,90,44~@2")]
    [InlineData("Id,Real,Imaginary~@1,90,44~@2,,~@3,oops,oops")]
    [InlineData("Id,Real,Imaginary~\"@1\",90,44~@2,5~@3,1,2")]
    [InlineData("Id,Real,Imaginary~@a,90,44~@b,5,0~ @3,1")]
    [InlineData("Id,z~@1,90+44i~@2,oops~@3,1,2")]
    [InlineData("Id;z;Note~@1;5;ok~@2;;late~@3;7")]
    [InlineData("Id\tx\ty~@1\t90\t44~@2\t5")]
    [InlineData("Id  Re  Im~@1  90  44~@2   5~@3   1   2")]
    [InlineData("@1,90,44~@2,5~@3,1,2", "Id,Re,Im")]
    public void TreatsARowAsItWouldWithAnyOtherLabel(string text, string header = null)
    {
        var withLetters = Read(text.Replace('@', 'p'), Outcome.Options(header));
        Assert.Matches("Missing|Invalid|MalformedRow", withLetters);
        Assert.Equal(withLetters, Read(text.Replace('@', '#'), Outcome.Options(header)));
    }

    [Theory]
    [InlineData("#")]
    [InlineData("\"#")]
    public void FindsAShortRowFarBelowTheSample(string start)
    {
        var rows = Enumerable.Range(1, 900).Select(k => k == 450 ? "#450,5" : $"{start}{k}{start.TrimEnd('#')},{k},1");
        var outcome = Outcome.Of(string.Join("\n", rows.Prepend("Id,Re,Im")));
        Assert.Equal((451, "Missing", false), Assert.Single(outcome.Rows, row => !row.IsValue));
    }

    [Theory]
    [InlineData("Id,Re,Im~1,90,44~#2,5~#3,oops,oops", "90+44i")]
    [InlineData("Id,Re,Im~p,90,44~#2,7,7~#3,5", "90+44i AmbiguousRow")]
    [InlineData("Re,Im~90,44~#5,~#7,2", "90+44i")]
    [InlineData("Re,Im~#N/A,44~#REF!,2~#5,", "Invalid Invalid")]
    [InlineData("90,44~#5~1,2", "90+44i 1+2i")]
    [InlineData("#2024 survey~Id,Re,Im~#1,90,44~#2,5,0", "90+44i 5")]
    [InlineData("#2024 survey~Id,Re,Im~#1,90,44", "AmbiguousRow")]
    [InlineData("Id,Re,Im~#1,90,44~# 2,5~##3,5~#TODO 4, 5~#5,1,2", "90+44i 1+2i")]
    [InlineData("Id,Re,Im~#1,90~#2,5", "")]
    [InlineData("Id,z~# 8,3~# 9,5~#10,7", "3 5 7")]
    [InlineData("Id,z~\"# 1\",5~# 2,7", "5 7")]
    [InlineData("Id,z~\"#a\",5~#b,7", "5 7")]
    [InlineData("Id,z~\"#1\",5~# added on May 3,2024", "5 AmbiguousRow")]
    public void TakesNoOtherLineForSuchARow(string text, string expected) => Assert.Equal(expected, Read(text));

    [Theory]
    [InlineData("Id,z~#1,5~#2,7~#2 checked May 3, 2024", "5 7 AmbiguousRow")]
    [InlineData("Id,Re,Im~#1,90,44~##2,-3,4~#3,5,0", "90+44i AmbiguousRow 5")]
    [InlineData("Id,z~##1,5~##2,7~#3,9", "AmbiguousRow AmbiguousRow 9")]
    [InlineData("Id,z~\"#1\",5~\"#2\",7~##3,9", "5 7 AmbiguousRow")]
    [InlineData("Id,z~#1 north,5~#2 south,7~#3,9", "5 7 9")]
    [InlineData("Id,z~##1,5~##2,7", "5 7")]
    [InlineData("Id,z~#1 ,5~ #2,7~#3,9", "5 7 9")]
    [InlineData("Id,z,Note~#1,5,~#2,7,see #1", "5 7")]
    [InlineData("Id,z~#1,5~\"#2 b\",7~#3,9", "5 7 9")]
    [InlineData("Id  z~#1  5~#2  7", "5 7")]
    public void RefusesALabelUnlikeTheOthers(string text, string expected) => Assert.Equal(expected, Read(text));

    private static string Read(string text, TableOptions options = null) =>
        Outcome.Of(text.Replace('~', '\n'), options).ToString();
}

namespace GaussianPS.IO.Tests;

// A tilde stands for a line end, and a ! for a refused row.
public class TotalTests
{
    [Theory]
    [InlineData("Site,z~a,5~Total,9", "5 !")]
    [InlineData("Site,z~a,5~b,7~North Total,12", "5 7 !")]
    [InlineData("Site,z~a,5~b,7~All sites,12", "5 7 !")]
    [InlineData("Site,z~a,5~b,7~,12", "5 7 !")]
    [InlineData("Id,z~1,5~2,7~Both,12", "5 7 !")]
    [InlineData("Id,z~1,5~2,7~~Max,7~Min,5~3,9", "5 7 ! ! 9")]
    [InlineData("Id,z~1,5~2,7~~# figures~Max,7", "5 7 !")]
    [InlineData("z~5~7~----~12", "5 7 !")]
    [InlineData("z,Site~5,a~7,b~12,", "5 7 !")]
    [InlineData("Site,z~a,5~b,7~,12~c,1~d,2~,3~,15~e,4~f,9", "5 7 ! 1 2 ! ! 4 9")]
    [InlineData("Site,z~a,5 + 2i~b,7-i~,12+i", "5+2i 7-i !")]
    [InlineData("Site,z~a,9223372036854775807~b,1~,9223372036854775808", "9223372036854775807 1 !")]
    [InlineData("Site,z~a,-18446744073709551616~b,-1~,-18446744073709551617", "-18446744073709551616 -1 !")]
    [InlineData("Site,z,Phi,Value,Real,Imaginary~a,5,3,5,5,0~b,1,0,1,1,0~,6,,,,", "5 1 !")]
    public void RefusesATotal(string text, string expected) => Check(text, expected);

    [Theory]
    [InlineData("Id,z~1,5~2,7~Bonus,9", "5 7 9")]
    [InlineData("Site,z~a,5~b,7~c,12", "5 7 12")]
    [InlineData("Site,z~a,5~b,7~Small,12", "5 7 12")]
    [InlineData("Site,z~a,5~b,7~Summer,12", "5 7 12")]
    [InlineData("Site,z~a,5~b,7~,9", "5 7 9")]
    [InlineData("Site,z~a,5~,5", "5 5")]
    [InlineData("Site,z~a,5~b,7~~c,9", "5 7 9")]
    [InlineData("z,Note~1,~2,~3,", "1 2 3")]
    [InlineData("z~1~~2~~3~~6", "1 2 3 6")]
    [InlineData("Site,z~a,5+i~b,7+i~,12+i", "5+i 7+i 12+i")]
    [InlineData("Phi,Value,Real,Imaginary~0,1,1,0~0,-1,-1,0~,0,0,0", "1 -1 0")]
    [InlineData("x,y,Phi,Value,Real,Imaginary~1,0,0,1,1,0~-1,0,0,-1,-1,0~0,0,,0,0,0", "1 -1 0")]
    public void ReadsARowWithOneSign(string text, string expected) => Check(text, expected);

    private static void Check(string text, string expected) =>
        Assert.Equal(expected.Replace("!", "AmbiguousRow"), Outcome.Of(text.Replace('~', '\n')).ToString());
}

namespace GaussianPS.IO.Tests;

public class RulerTests
{
    [Fact]
    public void ALabelThatEndsInASignMakesNoSumWithTheValue() => Assert.Equal(
        "90-44i -291i -460i",
        Outcome.Of("Name Note Value\n---- ---- -----\nq         90-44i\np    12-  -291i\nr    12-  -460i").ToString());

    [Fact]
    public void OneStrayLineDoesNotChangeAColumnsAlignment()
    {
        string[] lines =
        [
            "  a   b     Note",
            "  -   -     ----",
            " 90 -44       ok",
            " 12 -55       ok",
            "  4   - 12 items",
            "as of 2024-01-05",
        ];
        Assert.Equal(["90-44i", "12-55i"], Outcome.Of(string.Join("\n", lines)).Values);
    }
}

namespace GaussianPS.IO.Tests;

public class SampleTableTests
{
    private static readonly string Folder =
        Path.Combine(Path.GetDirectoryName(typeof(SampleTableTests).Assembly.Location), "tables");

    // expected.tsv allows a careful file several results. These are the ones that the rules give.
    private static readonly Dictionary<string, string> Careful = new()
    {
        ["numpy-two-columns.txt"] = "AmbiguousColumns",
        ["r-vector.txt"] = "AmbiguousColumns",
        ["tabs-and-one-bad-cell.tsv"] = "90+44i NotAnInteger 120+250i",
        ["summary-below.csv"] = "90+44i -3+4i SecondTable",
        ["header-changes.csv"] = "90+44i SecondTable",
        ["values-above-header.txt"] = "90+44i -3+4i SecondTable",
        ["bad-first-row.csv"] = "MalformedRow 90+44i -3+4i",
        ["parts-swapped.txt"] = "90+44i -3+4i",
        ["half-a-pair.csv"] = "90+44i",
        ["ditto-marks.csv"] = "90+44i AmbiguousRow 7-i",
        ["totals.csv"] = "90+44i -3+4i AmbiguousRow",
    };

    public static TheoryData<string, string> Tables()
    {
        TheoryData<string, string> tables = [];
        var lines = File.ReadLines(Path.Combine(Folder, "expected.tsv")).Skip(1);
        foreach (var cells in lines.Select(line => line.Split('\t')))
        {
            tables.Add(cells[0], cells[1] == "read" ? cells[2] : Careful[cells[0]]);
        }

        return tables;
    }

    [Theory]
    [MemberData(nameof(Tables))]
    public void GivesItsResultAtAnyBufferSize(string name, string expected)
    {
        foreach (var buffer in new[] { 1, 5, 32_768 })
        {
            var options = Outcome.Options() with { Limits = new SplitLimits(Buffer: buffer) };
            Assert.Equal(expected, Outcome.Of(File.ReadAllBytes(Path.Combine(Folder, name)), options).ToString());
        }
    }
}

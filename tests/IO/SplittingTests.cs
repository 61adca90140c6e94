namespace GaussianPS.IO.Tests;

public class SplittingTests
{
    private static readonly string[] Pieces =
    [
        "1", "23", "word", "a long run of text that fills a vector or two", ",", ",", ";", "\t", " ", "\"", "\"\"",
        ",\"", "\",", "\"q\"", "\n", "\r", "\r\n", "#", "\0", "é", ", \"", "\" ,", ", \"u, v\"",
    ];

    // These often make a line that has a pair of quotes around each cell, or that nearly has.
    private static readonly string[] SavedPieces =
    [
        "\"q\",", "\"q\",", "\"\",", "\"a long run of text in quotes\",", "\"7\"\n", "\"7\"\r\n", "\"\"\r", "\"7\"",
        "\"u,v\",", "\"u\rv\",", "\"", ",", " ",
    ];

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void RowsAndLineNumbersAgreeWithAPlainSplitterAtAnyBufferSize(bool isSaved)
    {
        var pieces = isSaved ? SavedPieces : Pieces;
        var (quoted, broken) = (0, 0);
        foreach (var seed in Trials.Seeds(20_000))
        {
            var random = new Random(seed);
            var text = string.Concat(Enumerable.Range(0, random.Next(60)).Select(_ => random.Pick(pieces)));
            var delimiter = random.Pick(',', ',', ';', '\t', Delimiters.None);
            var expected = PlainSplitter.Records(text, delimiter).ToList();
            var limits = new SplitLimits(Buffer: random.Pick(1, 2, 3, 7, 32, 4096));
            Assert.Equal((text, Show(expected)), (text, Show(Records(text, delimiter, limits))));
            broken += expected.Count(record => record.Cells is null);
            quoted += expected.Count(record => record.Cells?.Exists(cell => cell.Contains('\r')) ?? false);
        }

        Assert.True(quoted > 1000 && broken > 1000, $"{quoted} records held a CR, and {broken} were broken");
    }

    [Fact]
    public void TheLimitsFallAlikeAtAnyBufferSize()
    {
        foreach (var seed in Trials.Seeds(10_000))
        {
            var random = new Random(seed);
            var text = string.Concat(Enumerable.Range(0, random.Next(60)).Select(_ => random.Pick(Pieces)));
            var limits = new SplitLimits(Characters: 20, Cells: 3);
            var tiny = limits with { Buffer = random.Next(1, 30) };
            Assert.Equal((text, Show(Records(text, ',', limits))), (text, Show(Records(text, ',', tiny))));
        }
    }

    [Theory]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void ARefusedOrLongRecordMayEndAtTheEdgeOfTheBuffer(string end)
    {
        foreach (var (last, result) in new[] { ("\"x\"y,2", "MalformedRow"), ($"\"{new string('x', 9000)}\",2", "2") })
        {
            for (var edge = 32_766; edge <= 32_770; edge++)
            {
                var start = $"Note,z{end}{new string('p', edge - last.Length - 9 - (2 * end.Length))},1{end}{last}";
                var outcome = Outcome.Of(start + end + string.Concat(Enumerable.Repeat($"q,3{end}", 5000)));
                Assert.Equal($"1 {result}{string.Concat(Enumerable.Repeat(" 3", 5000))}", outcome.ToString());
                Assert.Equal(5003, outcome.Rows[5001].Line);
            }
        }
    }

    [Fact]
    public void LongRowsMayFollowEachOther()
    {
        var text = $"Note,z\r{new string('p', 8998)},1\r{new string('q', 16_382)},2\rr,3\r";
        Assert.Equal("1 2 3", Outcome.Of(text).ToString());
    }

    // In quadratic time this would take hours.
    [Fact]
    public void EveryBrokenQuoteCostsOneLine()
    {
        var text = string.Concat(Enumerable.Repeat("12345\",\"678\n", 200_000));
        var records = Records(text, ',', new SplitLimits());
        Assert.Equal(200_000, records.Count(record => record.Cells is null));
    }

    [Fact]
    public void PaddedQuotesThatNeverEndTheirCellsTakeLinearTime()
    {
        var text = string.Concat(Enumerable.Repeat(" \"a\"b, \"\"c,", 400_000));
        Assert.Equal(800_001, Records(text, ',', new SplitLimits(Cells: int.MaxValue)).Single().Cells.Count);
    }

    [Fact]
    public void ALineOfVeryManySumsIsOneError()
    {
        var text = $"id z\n1 5\n{string.Concat(Enumerable.Repeat("1 + 2i ", 300_000))}\n2 7";
        Assert.Equal("5 InputTooLarge 7", Outcome.Of(text).ToString());
    }

    private static List<(long Line, List<string> Cells)> Records(string text, char delimiter, SplitLimits limits)
    {
        List<(long, List<string>)> records = [];
        using var reader = new RecordReader(new StringReader(text), delimiter, limits, joins: null, default);
        while (reader.Read(new AlignedCutter(0, _ => false)))
        {
            records.Add((reader.Line, reader.Fault is null ? [.. Line.From(reader).Cells] : null));
        }

        return records;
    }

    private static string Show(List<(long Line, List<string> Cells)> records) =>
        string.Join(" ", records.Select(record => $"{record.Line}:<{string.Join("><", record.Cells ?? ["broken"])}>"));
}

namespace GaussianPS.IO.Tests;

public class RandomTableTests
{
    [Fact]
    public void NoValueIsWrongNoneIsLostInSilenceAndATidyFileIsReadWhole()
    {
        var failures = Trials.Seeds(5000).AsParallel().AsOrdered().Select(Failure).Where(failure => failure is not null).Take(6).ToList();
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private static string Failure(int seed)
    {
        var table = new RandomTable(seed);
        var options = Outcome.Options() with { Limits = new SplitLimits(Buffer: 1 + (seed % 40)) };
        var outcome = Outcome.Of(table.Bytes, options);
        var fault = WrongValue(table, outcome) ?? SilentLoss(table, outcome) ?? Untidiness(table, outcome);
        var text = table.Text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", "~\n");
        return fault is null ? null : $"Seed {seed}: {fault}. It gave {outcome} {outcome.Refusal?.Message}\n{text.Substring(0, Math.Min(500, text.Length))}";
    }

    private static string WrongValue(RandomTable table, Outcome outcome) => outcome.Rows
        .Where(row => row.IsValue && !(table.Rows.TryGetValue(row.Line, out var value) && value == row.Result))
        .Select(row => $"line {row.Line} is not {row.Result}")
        .FirstOrDefault();

    private static string SilentLoss(RandomTable table, Outcome outcome)
    {
        if (outcome.Refusal is not null)
        {
            return null;
        }

        // A quote that swallows lines is reported on the line where it opens, and the next line with a fate ends it.
        var fates = outcome.Rows.Select(row => row.Line).Concat(outcome.Skips.Select(skip => skip.First)).ToList();
        bool IsSwallowed(long line) => outcome.Doubts.Exists(doubt =>
            doubt.Kind == DoubtKind.SwallowedRows && doubt.Line < line && !fates.Exists(other => other > doubt.Line && other <= line));
        bool IsSpoken(long line) => line >= outcome.EndLine || outcome.Rows.Exists(row => row.Line == line) || IsSwallowed(line);
        bool IsSkipped(long line) => outcome.Skips.Exists(skip => skip.First <= line && line <= skip.Last);

        return Enumerable.Range(1, table.LineCount)
            .Where(line => !IsSpoken(line) && (table.Rows.ContainsKey(line) || !IsSkipped(line)))
            .Select(line => $"line {line} is lost")
            .FirstOrDefault();
    }

    private static string Untidiness(RandomTable table, Outcome outcome)
    {
        var isWhole = outcome.Rows.Select(row => row.Result).SequenceEqual(table.Rows.Values);
        return table.IsTidy && !isWhole ? "a tidy file was not read whole" : null;
    }
}

namespace GaussianPS.IO.Tests;

public class RandomTableTests
{
    [Fact]
    public void NoValueIsWrongNoneIsLostInSilenceAndATidyFileIsReadWhole() => Check(5000, TableFailure);

    [Fact]
    public void WrappedCellsAndListsAreReadWholeOrRefused() => Check(2000, OutputFailure);

    [Fact]
    public void TextThatIsNotReadNeverChangesTheValues() => Check(5000, AwkwardFailure);

    private static void Check(int quick, Func<int, string> failureOf)
    {
        var results = Trials.Seeds(quick).AsParallel().AsOrdered().Select(failureOf);
        var failures = results.Where(failure => failure is not null).Take(6).ToList();
        Assert.True(failures.Count == 0, string.Join("\n\n", failures));
    }

    private static TableOptions OptionsFor(int seed) =>
        Outcome.Options() with { Limits = new SplitLimits(Buffer: 1 + (seed % 40)) };

    private static string OutputFailure(int seed)
    {
        var output = new RandomOutput(seed);
        var outcome = Outcome.Of(output.Text, OptionsFor(seed));
        var results = outcome.Rows.ConvertAll(row => row.Result);
        bool IsRight(string result, string value) =>
            result == value || (output.MayNeedGuess && result == nameof(ErrorId.AmbiguousRow) && value.Length > 40);

        var isRight = results.Count == output.Expected.Count && results.Zip(output.Expected, IsRight).All(ok => ok);
        return isRight ? null : Describe(seed, "it was misread", outcome, output.Text);
    }

    private static string AwkwardFailure(int seed)
    {
        var table = new AwkwardTable(seed);
        var outcome = Outcome.Of(table.Text, OptionsFor(seed));


        // Other text can line up as a row does, and a title can end as a bad value does. Either is then refused.
        var isRefused = outcome.Rows.Exists(row => row.Result == nameof(ErrorId.AmbiguousRow));
        var mayRefuse = isRefused && (table.IsAligned || table.Text.Contains("Copied last week from +3i"));
        var isRight = mayRefuse
            ? outcome.Values.All(table.Expected.Contains)
            : outcome.Rows.Select(row => row.Result).SequenceEqual(table.Expected);
        return isRight ? null : Describe(seed, "its values changed", outcome, table.Text);
    }

    private static string TableFailure(int seed)
    {
        var table = new RandomTable(seed);
        var outcome = Outcome.Of(table.Bytes, OptionsFor(seed));
        var fault = table.HasBareIndex
            ? Silence(outcome)
            : WrongValue(table, outcome) ?? SilentLoss(table, outcome) ?? Untidiness(table, outcome);
        return fault is null ? null : Describe(seed, fault, outcome, table.Text);
    }

    private static string Describe(int seed, string fault, Outcome outcome, string text)
    {
        var lines = text.Replace("\r\n", "\n").Replace('\r', '\n').Replace("\n", "~\n");
        var start = lines.Substring(0, Math.Min(500, lines.Length));
        return $"Seed {seed}: {fault}. It gave {outcome} {outcome.Refusal?.Message}\n{start}";
    }

    private static string Silence(Outcome outcome) => outcome.Values.Any() ? "an index became part of a value" : null;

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
        var openings = outcome.Rows.Where(row => !row.IsValue).Select(row => row.Line);
        bool IsSwallowed(long line) =>
            openings.Any(opening => opening < line && !fates.Exists(other => other > opening && other <= line));
        bool IsSpoken(long line) =>
            line >= outcome.EndLine || outcome.Rows.Exists(row => row.Line == line) || IsSwallowed(line);
        bool IsSkipped(long line) => outcome.Skips.Exists(skip => skip.First <= line && line <= skip.Last);

        return Enumerable.Range(1, table.LineCount)
            .Where(line => !IsSpoken(line) && (table.Rows.ContainsKey(line) || !IsSkipped(line)))
            .Select(line => $"line {line} is lost")
            .FirstOrDefault();
    }

    private static string Untidiness(RandomTable table, Outcome outcome)
    {
        var isWhole = outcome.Rows.Select(row => row.Result).SequenceEqual(table.Rows.Values);
        var asksForNames = table.LacksName && outcome.Refusal?.Id == ErrorId.AmbiguousColumns;
        return table.IsTidy && !isWhole && !asksForNames ? "a tidy file was not read whole" : null;
    }
}

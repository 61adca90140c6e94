namespace GaussianPS.Input;

/// <summary>
/// Tells the user what became of a file's other lines: doubts as warnings, and the rest under -Verbose.
/// </summary>
internal sealed class TableMessages(Cmdlet command, string path) : ITableListener
{
    private readonly string _file = Excerpt.Printable(path);

    public void Skipped(long firstLine, long lastLine, SkipKind kind)
    {
        var lines = firstLine == lastLine ? $"line {firstLine}" : $"lines {firstLine} to {lastLine}";
        command.WriteVerbose($"{_file}, {lines}: skipped as {Describe(kind)}.");
    }

    public void Doubted(Doubt doubt, bool isFirst)
    {
        // The nightly job knows a guess by the colon after its line, where other warnings have the words ", column".
        var message = $"{_file}, line {doubt.Line}: {doubt.Message}";
        if (isFirst)
        {
            command.WriteWarning($"{message} -Verbose lists any more such lines.");
        }
        else
        {
            command.WriteVerbose(message);
        }
    }

    private static string Describe(SkipKind kind) => kind switch
    {
        SkipKind.Blank => "blank",
        SkipKind.Comment => "a comment",
        SkipKind.Rule => "a rule that frames the table",
        SkipKind.RowCount => "a row count",
        SkipKind.Title => "a title",
        SkipKind.Header => "the header",
        _ => "a repeat of the header",
    };
}

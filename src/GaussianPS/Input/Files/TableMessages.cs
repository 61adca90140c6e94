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
        command.WriteVerbose($"{_file}, {lines}: skipped {Describe(kind)}.");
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
        SkipKind.Blank => "as blank",
        SkipKind.Comment => "as a comment",
        SkipKind.Rule => "as a rule that frames the table",
        SkipKind.RowCount => "as a row count",
        SkipKind.Title => "as a title",
        SkipKind.Header => "as the header",
        SkipKind.RepeatedHeader => "as a repeat of the header",
        _ => "a comment or the list's name",
    };
}

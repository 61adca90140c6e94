namespace GaussianPS.Input;

/// <summary>Writes what becomes of a command's input to PowerShell's streams.</summary>
internal class StreamListener(Cmdlet command) : IInputListener
{
    private const int ShownLength = 60;

    /// <summary>A value as a message about a saved table shows it.</summary>
    public static string Shown(Parts? value, Ring ring) =>
        value is { } parts ? ValueText.Shortened(parts, ring, ShownLength) : "nothing";

    public static string Describe(string place, Parts? old, Parts value) =>
        $"{place}: Value changes from {Shown(old, Ring.Gaussian)} to {Shown(value, Ring.Gaussian)}.";

    public virtual void Refused(Refusal refusal) => command.WriteError(refusal.ToRecord());

    public virtual void Opened(string path, TableLayout? layout, int[] columns) =>
        command.WriteVerbose($"{Excerpt.Printable(path)}: {layout?.Describe(columns) ?? "one bracketed list"}.");

    public virtual void Skipped(string path, long firstLine, long lastLine, SkipKind kind)
    {
        var lines = firstLine == lastLine ? $"line {firstLine}" : $"lines {firstLine} to {lastLine}";
        command.WriteVerbose($"{Excerpt.Printable(path)}, {lines}: skipped {Describe(kind)}.");
    }

    public virtual void FoundNoRows(string path) =>
        command.WriteWarning($"{Excerpt.Printable(path)} has no rows of data.");

    public virtual void Changed(string place, Parts? old, Parts value) =>
        command.WriteVerbose(Describe(place, old, value));

    public void Progressed(ProgressRecord progress) => command.WriteProgress(progress);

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

namespace GaussianPS.Input;

/// <summary>Passes on what the reader tells of a file, with that file's name.</summary>
internal sealed class TableEvents(IInputListener listener, string path) : ITableListener
{
    public void Skipped(long firstLine, long lastLine, SkipKind kind) =>
        listener.Skipped(path, firstLine, lastLine, kind);

    public void Doubted(Doubt doubt, bool isFirst)
    {
        var message = $"{Excerpt.Printable(path)}, line {doubt.Line}: {doubt.Message}";
        listener.Doubted(isFirst ? $"{message} -Verbose lists any more such lines." : message, isFirst);
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Gives a command the rows of its files. A file that cannot be read is one error, and the others go on.
/// </summary>
internal sealed class FileInput(IInputListener listener, InputSettings settings, Action<Row> process)
{
    // The first progress report comes after this many characters of a file.
    private const int ProgressStride = 1 << 21;

    public void ReadPath(SessionState session, string path, bool isLiteral)
    {
        try
        {
            FilePaths.Find(session, path, isLiteral).ForEach(ReadFile);
        }
        catch (GaussianException exception)
        {
            Refuse(path, exception);
        }
    }

    public void ReadFile(string path)
    {
        try
        {
            using var file = TextFile.Open(path, settings.Encoding, isStrict: settings.KeepsColumns);
            Read(file, path);
        }
        catch (GaussianException exception)
        {
            Refuse(path, exception);
        }
    }

    /// <exception cref="GaussianException">The file as a whole cannot be read.</exception>
    public void Read(TextFile file, string path)
    {
        var progress = new Progress(
            listener.Progressed, $"Reading {Path.GetFileName(path)}", ProgressStride, _ => file.PercentRead);
        void Skip(long first, long last, SkipKind kind) => listener.Skipped(path, first, last, kind);
        using var list = Stages.TryOpenList(file, settings.Table, Skip, settings.Cancellation);
        var hasRows = list is null ? ReadTable(file, path, Skip, progress) : ReadList(list, path, progress);
        progress.Complete();
        if (!hasRows)
        {
            listener.FoundNoRows(path);
        }
    }

    private bool ReadList(ListReader list, string path, Progress progress)
    {
        listener.Opened(path, layout: null, []);
        var (row, hasRows) = (new ListRow(settings.Reader, path, list), false);
        var work = settings.Judged(process, row);
        while (list.Read())
        {
            hasRows = true;
            progress.Advance(list.Element.Length);
            Give(row, work, list.Fault);
        }

        return hasRows;
    }

    private bool ReadTable(TextFile file, string path, SkipHandler onSkip, Progress progress)
    {
        using var table = Stages.OpenTable(file, settings.Table, onSkip, settings.Cancellation);
        var row = new FileRow(settings.Reader, path, table);
        listener.Opened(path, table.Layout, ColumnsRead(row));
        ReadRows(table, row, progress);
        return table.HasRows;
    }

    private int[] ColumnsRead(Row row) =>
        settings.Table.ReadsOwnColumns && SavedJudge.For(row)?.OwnSlot is { } own ? own.Columns : row.Map.Used;

    [MethodImpl(Jit.Hot)]
    private void ReadRows(TableReader table, FileRow row, Progress progress)
    {
        var work = settings.Judged(process, row);
        while (table.Read())
        {
            progress.Advance(table.Length);
            Give(row, work, table.Fault);
        }
    }

    [MethodImpl(Jit.Inline)]
    private void Give(Row row, Action<Row> work, GaussianException? fault)
    {
        settings.Cancellation.ThrowIfCancellationRequested();
        if (fault is null)
        {
            row.Process(work, listener);
        }
        else
        {
            listener.Refused(row.Refuse(fault));
        }
    }

    private void Refuse(string path, GaussianException exception) =>
        listener.Refused(new Refusal(exception, path, Place: path));
}

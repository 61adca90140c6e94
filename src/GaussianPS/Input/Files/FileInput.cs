using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Gives a command the rows of its files. A file that cannot be read is one error, and the others go on.
/// </summary>
internal sealed class FileInput(PSCmdlet command, InputSettings settings, Action<Row> process)
{
    // The first progress report comes after this many characters of a file.
    private const int ProgressStride = 1 << 21;

    public void ReadPath(string path, bool isLiteral)
    {
        try
        {
            var session = command.SessionState;
            var files = isLiteral
                ? [FilePaths.Resolve(session, path, ErrorId.UnreadableFile)]
                : FilePaths.Expand(session, path);
            files.ForEach(ReadFile);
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
            using var file = TextFile.Open(path, settings.Encoding);
            var messages = new TableMessages(command, path);
            using var table = new TableReader(file, settings.Table, messages, settings.Cancellation);
            command.WriteVerbose($"{Excerpt.Printable(path)}: {table.Layout}.");

            var progress = new Progress(
                command, $"Reading {Path.GetFileName(path)}", ProgressStride, _ => file.PercentRead);
            var row = new FileRow(settings.Reader, path, table);
            row.NoteColumns();
            ReadRows(table, row, progress);
            progress.Complete();
            if (!table.HasRows)
            {
                command.WriteWarning($"{Excerpt.Printable(path)} has no rows of data.");
            }
        }
        catch (GaussianException exception)
        {
            Refuse(path, exception);
        }
    }

    [MethodImpl(Jit.Hot)]
    private void ReadRows(TableReader table, FileRow row, Progress progress)
    {
        var cancellation = settings.Cancellation;
        while (table.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            progress.Advance(table.Length);
            if (table.Fault is { } fault)
            {
                command.WriteError(row.ToError(fault));
            }
            else
            {
                row.Process(process, command);
            }
        }
    }

    private void Refuse(string path, GaussianException exception) =>
        command.WriteError(exception.ToRecord(path, place: path));
}

namespace GaussianPS.Input;

/// <summary>
/// Keeps writers from a command's files until it starts to read. Export-Csv empties its file before our first row, so a
/// table that is piped to itself would be lost. With the hold, Export-Csv fails instead.
/// </summary>
internal sealed class FileHolds : IDisposable
{
    // A process may open only so many files at once.
    private const int MostFiles = 200;

    private readonly List<FileStream> _holds = [];

    /// <summary>Takes each hold that can be had. Reading reports a file that is missing or locked.</summary>
    public void Take(SessionState session, string[] paths, bool areLiteral)
    {
        // On Unix, .NET takes only an exclusive lock to keep writers out.
        var share = Platform.IsUnix ? FileShare.None : FileShare.Read;
        var files = paths.SelectMany(path => TryOr([], () => FilePaths.Find(session, path, areLiteral)));

        // An empty file has nothing to lose, and opening a pipe would wait for its writer.
        foreach (var file in files.Where(file => TryOr(0, () => new FileInfo(file).Length) > 0).Take(MostFiles))
        {
            if (TryOr(null, () => new FileStream(file, FileMode.Open, FileAccess.Read, share, 1)) is { } hold)
            {
                _holds.Add(hold);
            }
        }
    }

    public void Dispose()
    {
        _holds.ForEach(hold => hold.Dispose());
        _holds.Clear();
    }

    private static T TryOr<T>(T fallback, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception exception) when (exception is GaussianException || TextFile.IsFileFailure(exception))
        {
            return fallback;
        }
    }
}

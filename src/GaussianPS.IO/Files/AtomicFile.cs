namespace GaussianPS.IO;

/// <summary>
/// Writes a file whole or not at all: into a draft beside it, which then takes its place. It writes through links, and
/// an old file keeps its permissions.
/// </summary>
internal static class AtomicFile
{
    /// <summary>Refuses, before any work, what could not be written.</summary>
    public static void Check(string path, bool mayReplace)
    {
        if (Directory.Exists(path))
        {
            throw new GaussianException(ErrorId.UnwritableFile, "A folder has this name. Choose another.");
        }

        if (!Directory.Exists(Path.GetDirectoryName(path)))
        {
            throw new GaussianException(ErrorId.UnwritableFile, "The folder does not exist. Create it first.");
        }

        if (!mayReplace && File.Exists(path))
        {
            throw new GaussianException(ErrorId.FileExists, "The file already exists. Use -Force to replace it.");
        }
    }

    public static void Write(string path, bool mayReplace, Action<Stream> write)
    {
        var draft = path;
        try
        {
            var target = Links.Follow(path);
            draft = Path.Combine(Path.GetDirectoryName(target)!, $".{Path.GetRandomFileName()}.tmp");
            WriteThrough(draft, target, mayReplace && File.Exists(target), write);
        }
        catch (Exception exception) when (TextFile.IsFileFailure(exception))
        {
            var cause = exception.Message.Replace(draft, path);
            throw new GaussianException(ErrorId.UnwritableFile, $"The file cannot be written. {cause}", exception);
        }
    }

    private static void WriteThrough(string draft, string target, bool replaces, Action<Stream> write)
    {
        try
        {
            // A copy has the old file's mode from the start.
            if (replaces)
            {
                File.Copy(target, draft);
                SetReadOnly(draft, false);
            }

            var mode = replaces ? FileMode.Truncate : FileMode.CreateNew;
            using (var stream = new FileStream(draft, mode, FileAccess.Write, FileShare.None))
            {
                write(stream);
            }

            if (replaces)
            {
                Replace(draft, target);
            }
            else
            {
                File.Move(draft, target);
            }
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    // Windows does not replace a file that is read-only.
    private static void Replace(string draft, string target)
    {
        var wasReadOnly = new FileInfo(target).IsReadOnly;
        var isWindows = Path.DirectorySeparatorChar == '\\';
        try
        {
            SetReadOnly(target, wasReadOnly && !isWindows);
            File.Replace(draft, target, destinationBackupFileName: null);
        }
        finally
        {
            SetReadOnly(target, wasReadOnly);
        }
    }

    private static void SetReadOnly(string path, bool isReadOnly)
    {
        var file = new FileInfo(path);
        if (file.IsReadOnly != isReadOnly)
        {
            file.IsReadOnly = isReadOnly;
        }
    }
}

namespace GaussianPS.IO;

/// <summary>Writes a file whole or not at all: into a draft beside it, which then takes its place.</summary>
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
        var draft = Path.Combine(Path.GetDirectoryName(path)!, $".{Path.GetRandomFileName()}.tmp");
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            if (mayReplace && File.Exists(path))
            {
                File.Replace(draft, path, destinationBackupFileName: null);
            }
            else
            {
                File.Move(draft, path);
            }
        }
        catch (Exception exception) when (TextFile.IsFileFailure(exception))
        {
            var cause = exception.Message.Replace(draft, path);
            throw new GaussianException(ErrorId.UnwritableFile, $"The file cannot be written. {cause}", exception);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }
}

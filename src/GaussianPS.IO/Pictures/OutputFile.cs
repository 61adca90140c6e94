namespace GaussianPS.IO;

/// <summary>
/// Finishes a draft in memory, and only then copies it into the file. So a failed or stopped draft leaves an old file
/// as it was, that file keeps its owner and permissions, and the system itself follows any links.
/// </summary>
internal static class OutputFile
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
        using var stream = new MemoryStream();
        write(stream);
        var draft = stream.ToArray();
        var isNew = false;
        try
        {
            var replaces = mayReplace && File.Exists(path);
            using var file = replaces ? OpenEvenIfReadOnly(path) : Open(path, FileMode.CreateNew);
            isNew = !replaces;
            Overwrite(file, draft);
        }
        catch (Exception exception) when (TextFile.IsFileFailure(exception))
        {
            if (isNew)
            {
                File.Delete(path);
            }

            var message = $"The file cannot be written. {exception.Message.TrimEnd('.')}. {Rescue(draft)}";
            throw new GaussianException(ErrorId.UnwritableFile, message, exception);
        }
    }

    /// <summary>The bytes past the old end go first, so that a full disk shows before any old byte is lost.</summary>
    public static void Overwrite(Stream file, byte[] draft)
    {
        var shared = (int)Math.Min(file.Length, draft.Length);
        try
        {
            file.Position = shared;
            file.Write(draft, shared, draft.Length - shared);
        }
        catch (Exception exception) when (TextFile.IsFileFailure(exception))
        {
            file.SetLength(shared);
            throw;
        }

        file.Position = 0;
        file.Write(draft, 0, shared);
        file.SetLength(draft.Length);
    }

    // Without a buffer, each write fails at once if it is going to. Opening a pipe only to write would wait for ever.
    // The file is shared as Out-File shares it, so that a viewer may keep it open.
    private static FileStream Open(string path, FileMode mode) =>
        new(path, mode, FileAccess.ReadWrite, FileShare.Read, bufferSize: 1);

    private static FileStream OpenEvenIfReadOnly(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return Open(path, FileMode.OpenOrCreate);
        }
        catch (UnauthorizedAccessException) when (file.IsReadOnly)
        {
            file.IsReadOnly = false;
        }

        try
        {
            return Open(path, FileMode.Open);
        }
        finally
        {
            file.IsReadOnly = true;
        }
    }

    /// <summary>Saves the draft where only this user can read it, and says where.</summary>
    private static string Rescue(byte[] draft)
    {
        try
        {
            var path = Path.GetTempFileName();
            File.WriteAllBytes(path, draft);
            return $"The finished draft was kept as {path}";
        }
        catch (Exception exception) when (TextFile.IsFileFailure(exception))
        {
            return "The draft could not be kept either.";
        }
    }
}

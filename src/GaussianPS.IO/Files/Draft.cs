using System.Text.RegularExpressions;

namespace GaussianPS.IO;

/// <summary>
/// A file that is written under a name of its own, and is removed unless it is renamed or kept. It stands beside its
/// output, since a rename is atomic only within a volume.
/// </summary>
internal sealed class Draft : IDisposable
{
    private readonly string _output;

    /// <param name="output">The file that it stands beside.</param>
    /// <param name="isPrivate">Whether only this account may read it, until it gets other permissions.</param>
    public Draft(string output, bool isPrivate)
    {
        (_output, Path) = (output, NewName(output));
        File.Open(Path, FileMode.CreateNew).Dispose();
        if (isPrivate)
        {
            Permissions.MakePrivate(Path);
        }
    }

    public string Path { get; }

    public bool IsKept { get; set; }

    /// <summary>Removes the drafts of killed runs, which are those that nobody has written to for a day.</summary>
    /// <param name="output">The file that they stand beside.</param>
    /// <param name="spared">A file that is no draft, whatever its name.</param>
    public static void RemoveDead(string output, string spared)
    {
        var file = new FileInfo(output);
        bool IsDead(FileInfo other) => other.LastWriteTimeUtc < DateTime.UtcNow.AddDays(-1)
            && Regex.IsMatch(other.Name, $@"^{Regex.Escape(file.Name)}\.[0-9]+\.tmp$")
            && other.Name != System.IO.Path.GetFileName(spared);

        Quietly(() => file.Directory!.GetFiles("*.tmp").Where(IsDead).ToList().ForEach(dead => Quietly(dead.Delete)));
    }

    /// <summary>Whether another path names the output too, by whatever links, mounts or spelling.</summary>
    public bool IsBeside(string other) => File.Exists(other + Path.Substring(_output.Length));

    public FileStream OpenWrite() =>
        Patience.Try(() => new FileStream(Path, FileMode.Truncate, FileAccess.Write, FileShare.Read, bufferSize: 1));

    /// <summary>Puts the draft in the output's place. After a failure, the output is as it was.</summary>
    public void Commit()
    {
        if (!File.Exists(_output))
        {
            File.Move(Path, _output);
            return;
        }

        // Windows replaces a file in several steps, and a failed one can leave the old file under the backup's name.
        var backup = Platform.IsUnix ? null : NewName(_output);
        try
        {
            File.Replace(Path, _output, backup, ignoreMetadataErrors: true);
        }
        finally
        {
            Settle(backup, _output);
        }
    }

    /// <summary>Removes the backup of an output that exists, and otherwise gives it the output's name again.</summary>
    public static void Settle(string? backup, string output)
    {
        if (File.Exists(backup))
        {
            Quietly(File.Exists(output) ? () => File.Delete(backup) : () => File.Move(backup, output));
        }
    }

    public void Dispose()
    {
        if (!IsKept)
        {
            Quietly(() => File.Delete(Path));
        }
    }

    private static string NewName(string output) => $"{output}.{(uint)Guid.NewGuid().GetHashCode()}.tmp";

    /// <summary>A failure to tidy up must not hide the outcome of the run.</summary>
    private static void Quietly(Action step)
    {
        try
        {
            step();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // A later run removes what is left.
        }
    }
}

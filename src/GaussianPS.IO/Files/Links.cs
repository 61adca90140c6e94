namespace GaussianPS.IO;

/// <summary>Follows symbolic links as the system does.</summary>
internal static class Links
{
    private const int MostLinks = 40;

    /// <summary>
    /// The file that a full path leads to, whether or not it exists. File.ResolveLinkTarget drops a .. together with
    /// the name before it, whereas Unix first follows that name if it is a linked folder.
    /// </summary>
    /// <exception cref="GaussianException">The links form a loop.</exception>
    public static string Resolve(string path, Inspector inspect, int depth = 0)
    {
        if (depth > MostLinks)
        {
            throw new GaussianException(
                ErrorId.UnwritableFile, $"The links at {path} form a loop. Remove one of them.");
        }

        if (Path.GetDirectoryName(path) is not { Length: > 0 } folder)
        {
            return path;
        }

        folder = Platform.IsUnix ? Resolve(folder, inspect, depth) : folder;
        path = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        return CouldBeLink(path) && inspect(path)?.LinkTarget is { } target
            ? Resolve(Path.Combine(folder, target), inspect, depth + 1)
            : path;
    }

    // A missing file has every attribute.
    private static bool CouldBeLink(string path) => new FileInfo(path).Attributes.HasFlag(FileAttributes.ReparsePoint);
}

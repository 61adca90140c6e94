using System.Reflection;

namespace GaussianPS.IO;

internal static class Links
{
    private const int MostLinks = 40;

    // .NET Framework cannot read a link.
    private static readonly PropertyInfo? LinkTarget = typeof(FileSystemInfo).GetProperty("LinkTarget");

    /// <summary>The file that a full path leads to, whether or not that exists.</summary>
    public static string Follow(string path, int linksFollowed = 0)
    {
        if (linksFollowed > MostLinks)
        {
            throw new GaussianException(ErrorId.UnwritableFile, "The links form a loop. Remove one of them.");
        }

        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        // A relative target starts from the folder that really holds the link.
        var file = new FileInfo(path);
        var isLink = (file.Exists || Directory.Exists(path)) && file.Attributes.HasFlag(FileAttributes.ReparsePoint);
        var folder = Follow(parent, linksFollowed);
        return isLink && LinkTarget?.GetValue(file) is string target
            ? Follow(Path.GetFullPath(Path.Combine(folder, target)), linksFollowed + 1)
            : Path.Combine(folder, Path.GetFileName(path));
    }
}

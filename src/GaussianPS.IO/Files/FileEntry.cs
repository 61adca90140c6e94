namespace GaussianPS.IO;

/// <summary>What stands under a name, without following a link.</summary>
/// <param name="IsRegular">Whether it is a plain file, and no folder, link, pipe or device.</param>
/// <param name="LinkTarget">Where it leads, if it is a symbolic link.</param>
/// <param name="Rights">Its owner, group and mode, on Unix.</param>
internal sealed record FileEntry(bool IsRegular, string? LinkTarget, UnixRights? Rights);

internal sealed record UnixRights(int Owner, int Group, int Mode);

/// <summary>
/// Gives the entry, or null if there is none. .NET tells neither a file's owner nor a device from a file, so the host
/// must.
/// </summary>
internal delegate FileEntry? Inspector(string path);

namespace GaussianPS.Input;

/// <summary>
/// Turns PowerShell paths, which are relative to its own location and drives, into paths of the file system.
/// </summary>
internal static class FilePaths
{
    private const string FileSystem = "FileSystem";

    /// <summary>The file of a literal path, or those that a wildcard matches, in order of their names.</summary>
    public static List<string> Find(SessionState session, string pattern, bool isLiteral) =>
        isLiteral ? [Resolve(session, pattern, ErrorId.UnreadableFile)] : Expand(session, pattern);

    /// <summary>The one path that is written here, whether or not the file exists.</summary>
    public static string Resolve(SessionState session, string path, ErrorId failure) => Guard(failure, () =>
    {
        var resolved = session.Path.GetUnresolvedProviderPathFromPSPath(path, out var provider, out _);
        RequireFileSystem(provider, failure);
        return resolved;
    });

    private static List<string> Expand(SessionState session, string pattern) => Guard(ErrorId.UnreadableFile, () =>
    {
        if (!WildcardPattern.ContainsWildcardCharacters(pattern) && !pattern.Contains("`"))
        {
            return [Resolve(session, pattern, ErrorId.UnreadableFile)];
        }

        var paths = session.Path.GetResolvedProviderPathFromPSPath(pattern, out var provider);
        RequireFileSystem(provider, ErrorId.UnreadableFile);
        var files = paths.Where(path => !Directory.Exists(path)).ToList();
        files.Sort(StringComparer.OrdinalIgnoreCase);
        return files.Count > 0
            ? files
            : throw new GaussianException(
                ErrorId.UnreadableFile,
                "No file matches. Check the path, or use -LiteralPath for a name with [ or ] in it.");
    });

    private static void RequireFileSystem(ProviderInfo provider, ErrorId failure)
    {
        if (provider.Name != FileSystem)
        {
            throw new GaussianException(
                failure, $"The path belongs to the {provider.Name} provider. Give the path of a file.");
        }
    }

    private static T Guard<T>(ErrorId failure, Func<T> resolve)
    {
        try
        {
            return resolve();
        }
        catch (Exception exception) when (exception is SessionStateException or ProviderInvocationException
            or WildcardPatternException or ArgumentException or NotSupportedException)
        {
            throw new GaussianException(failure, exception.Message, exception);
        }
    }
}

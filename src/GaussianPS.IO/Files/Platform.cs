namespace GaussianPS.IO;

internal static class Platform
{
    public static bool IsUnix => Path.DirectorySeparatorChar == '/';
}

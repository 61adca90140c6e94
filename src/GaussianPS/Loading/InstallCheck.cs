using System.ComponentModel;
using System.Reflection;

namespace GaussianPS;

/// <summary>
/// Finds what would keep the module from running, so it names no type of the other assemblies. It is public only
/// because PowerShell and Assert-Install.psm1 must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class InstallCheck : IModuleAssemblyInitializer
{
    private const string Core = "GaussianPS.Core";

    /// <summary>The cause and the fix, or null if all is well.</summary>
    public static string? FindFault()
    {
        var folder = Path.GetDirectoryName(typeof(InstallCheck).Assembly.Location)!;
        foreach (var name in new[] { Core, "GaussianPS.IO", "Hjg.Pngcs", "Sylvan.Data.Csv" })
        {
            var file = $"{name}.dll";
            if (!File.Exists(Path.Combine(folder, file)) && !File.Exists(Path.Combine(folder, "private", file)))
            {
                return $"GaussianPS is damaged: {folder} lacks {file}. "
                    + "Close each PowerShell that uses it, and reinstall it.";
            }
        }

        // A process keeps the first build that it loads.
        var ours = Path.Combine(folder, $"{Core}.dll");
        return Array.Find(AppDomain.CurrentDomain.GetAssemblies(), loaded => IsOtherCore(loaded, ours)) is { } other
            ? $"Another build of {Core} is already loaded, from {other.Location}. Restart PowerShell to use this one."
            : null;
    }

    /// <summary>For an import that the script did not see, such as one of the assembly itself.</summary>
    void IModuleAssemblyInitializer.OnImport()
    {
        if (FindFault() is { } fault)
        {
            throw new InvalidOperationException(fault);
        }
    }

    private static bool IsOtherCore(Assembly loaded, string ours)
    {
        if (loaded.FullName?.StartsWith($"{Core},", StringComparison.Ordinal) != true)
        {
            return false;
        }

        // The file may have been replaced or removed since it was loaded.
        var isOtherVersion = loaded.GetName().Version != typeof(InstallCheck).Assembly.GetName().Version;
        var isOtherFile = loaded.Location != ours && File.Exists(loaded.Location);
        return isOtherVersion
            || (isOtherFile && !Enumerable.SequenceEqual(File.ReadAllBytes(loaded.Location), File.ReadAllBytes(ours)));
    }
}

using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;

namespace GaussianPS;

/// <summary>
/// Holds GaussianPS.IO and its packages apart from other modules, which share one context and may bring other versions.
/// The build puts them in a subfolder, where the shared context does not look.
/// </summary>
internal sealed class PrivateContext(string folder) : AssemblyLoadContext(nameof(GaussianPS))
{
    private const string Bridge = "GaussianPS.IO";

    /// <summary>Runs once a process, before any other code of this assembly, however it was loaded.</summary>
    [ModuleInitializer]
    [SuppressMessage("Usage", "CA2255", Justification = "An import hook would miss programs that load the assembly.")]
    internal static void Install()
    {
        var module = typeof(PrivateContext).Assembly;
        var context = new PrivateContext(Path.Combine(Path.GetDirectoryName(module.Location) ?? "", "private"));

        // LoadFromAssemblyName would hand a missing file back to the shared context, and so to this handler.
        GetLoadContext(module)!.Resolving += (_, name) => name.Name == Bridge ? context.Load(name) : null;
    }

    protected override Assembly? Load(AssemblyName name)
    {
        // Values cross the boundary, so both sides must have the one core.
        var core = typeof(GaussianInteger).Assembly;
        if (name.Name == core.GetName().Name)
        {
            return core;
        }

        var path = Path.Combine(folder, $"{name.Name}.dll");
        return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
    }
}

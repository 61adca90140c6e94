using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>Hints for the compiler at run time.</summary>
internal static class Jit
{
    /// <summary>
    /// Optimise before the first call. A job runs once, in a new process, and would otherwise spend its first fifth
    /// of a second in unoptimised code.
    /// </summary>
#if NET
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;
#else
    public const MethodImplOptions Hot = 0;
#endif

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}

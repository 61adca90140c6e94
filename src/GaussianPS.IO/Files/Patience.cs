using System.Diagnostics;

namespace GaussianPS.IO;

/// <summary>A virus scanner, a sync client or another of our commands may hold a file for a moment.</summary>
internal static class Patience
{
    private const int Milliseconds = 2000;
    private const int Pause = 50;

    /// <summary>Tries a step for two seconds. A failure that cannot pass, such as a missing file, is final.</summary>
    public static T Try<T>(Func<T> step, bool isReplacing = false)
    {
        for (var clock = Stopwatch.StartNew(); ; Thread.Sleep(Pause))
        {
            try
            {
                return step();
            }
            catch (Exception exception) when (clock.ElapsedMilliseconds < Milliseconds && MayPass(exception))
            {
                // The last failure is the one to report.
            }
        }

        // Windows denies access to a file that is held while it is being replaced or removed.
        bool MayPass(Exception exception) =>
            exception.GetType() == typeof(IOException) || (isReplacing && exception is UnauthorizedAccessException);
    }
}

using System.Globalization;

namespace GaussianPS.IO;

/// <summary>Keeps a file under a name such as survey.csv.2026-05-03-020000.bak.</summary>
internal static class DatedCopy
{
    /// <summary>Renames a file. A rename cannot overwrite an earlier copy, or leave half of this one.</summary>
    /// <param name="file">The file that becomes the copy.</param>
    /// <param name="original">The file whose name the copy's starts with.</param>
    /// <param name="time">The date for that name.</param>
    public static string Make(string file, string original, DateTime time) => Patience.Try(
        () =>
        {
            var dated = $"{original}.{time.ToString("yyyy-MM-dd-HHmmss", CultureInfo.InvariantCulture)}";
            var copy = $"{dated}.bak";
            for (var number = 2; File.Exists(copy) || Directory.Exists(copy); number++)
            {
                copy = $"{dated}-{number}.bak";
            }

            File.Move(file, copy);
            return copy;
        },
        isReplacing: true);
}

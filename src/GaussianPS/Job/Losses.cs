using System.Runtime.CompilerServices;
using System.Text;

namespace GaussianPS.Job;

/// <summary>
/// Finds the first line of a table whose text the new file does not hold. Each old cell that has text must stand in its
/// new row, unchanged but for the blanks around it.
/// </summary>
internal sealed class Losses
{
    private const int ShownLength = 100;

    private long? _firstLine;

    public void Note(long line) => _firstLine = Math.Min(line, _firstLine ?? line);

    [MethodImpl(Jit.Hot)]
    public void Compare(long line, Chars old, Chars now)
    {
        if (!old.Equals(now, StringComparison.Ordinal) && old.Trim() is [_, ..] text
            && !text.Equals(now.Trim(), StringComparison.Ordinal))
        {
            Note(line);
        }
    }

    /// <summary>The lines for the log that say why the old file is kept, or none if nothing was lost.</summary>
    /// <param name="old">The old file.</param>
    /// <param name="now">The new one.</param>
    /// <param name="isUtf8">Whether the old one was read as UTF-8.</param>
    public List<string> Reasons(string old, string now, bool isUtf8)
    {
        if (!isUtf8)
        {
            var withLetters = File.ReadLines(now).Where(line => Encoding.UTF8.GetByteCount(line) > line.Length);
            var examples = withLetters.Take(3).Select(Show);
            return ["It was not read as UTF-8, so check the letters in the new file.", .. examples];
        }

        return _firstLine is { } first
            ? [$"Its line {first} is the first that has changed.", Show(File.ReadLines(old).ElementAt((int)first - 1))]
            : [];
    }

    private static string Show(string line) =>
        line.Length > ShownLength ? $"    {line.Substring(0, ShownLength)}..." : $"    {line}";
}

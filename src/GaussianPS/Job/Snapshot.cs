using System.Text;

namespace GaussianPS.Job;

/// <summary>
/// A copy of the input, which the job reads instead. So it knows which bytes its output came from, whoever saves the
/// input meanwhile.
/// </summary>
internal sealed class Snapshot : IDisposable
{
    private const int Utf8CodePage = 65001;

    private readonly Draft _draft;

    public Snapshot(TextFile input, string output)
    {
        _draft = new Draft(output, isPrivate: true);
        try
        {
            using var copy = _draft.OpenWrite();
            input.CopyTo(copy);
        }
        catch
        {
            _draft.Dispose();
            throw;
        }
    }

    public string Path => _draft.Path;

    public static GaussianException Outdated() =>
        new(ErrorId.UnreadableFile, "The input was changed while the job ran. Run the job again.");

    /// <summary>Whether reading it in this encoding is reading it as UTF-8.</summary>
    public bool IsUtf8(Encoding encoding) => encoding.CodePage == Utf8CodePage || FileBytes.IsAscii(Path);

    /// <summary>Says which parameters were only for the first night, if the job has written the table since.</summary>
    public string? SecondNightAdvice(TableOptions options)
    {
        var written = Array.FindAll([',', ';', '\t'], mark => FirstRecord.Of(Path, mark).Contains(SavedTable.Phi));
        List<string> needless = [];
        if (written.Length > 0 && options.Header is not null)
        {
            needless.Add("-Header");
        }

        if (written.Length > 0 && options.Delimiter is { } given && !written.Contains(given))
        {
            needless.Add("-Delimiter");
        }

        return needless.Count == 0 ? null
            : $"The table is now as the job writes it, so leave out {string.Join(" and ", needless)}.";
    }

    public void Dispose() => _draft.Dispose();
}

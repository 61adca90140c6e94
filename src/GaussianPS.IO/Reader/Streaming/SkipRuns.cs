namespace GaussianPS.IO;

/// <summary>Hears of a run of lines that were skipped for one reason.</summary>
internal delegate void SkipHandler(long firstLine, long lastLine, SkipKind kind);

/// <summary>Gathers skipped lines into runs.</summary>
internal sealed class SkipRuns(SkipHandler onSkip)
{
    private SkipKind? _kind;
    private long _first;
    private long _last;

    public void Add(long line, int lineCount, SkipKind kind)
    {
        if (kind != _kind || line != _last + 1)
        {
            Flush();
            (_kind, _first) = (kind, line);
        }

        _last = line + lineCount - 1;
    }

    public void Flush()
    {
        if (_kind is { } kind)
        {
            _kind = null;
            onSkip(_first, _last, kind);
        }
    }
}

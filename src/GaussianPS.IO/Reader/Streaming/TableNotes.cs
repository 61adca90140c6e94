namespace GaussianPS.IO;

/// <summary>Hears of every line of a table that is not a row or an error.</summary>
internal interface ITableListener
{
    /// <summary>A run of lines that were skipped for one reason.</summary>
    void Skipped(long firstLine, long lastLine, SkipKind kind);

    /// <param name="doubt">What is in doubt, and where.</param>
    /// <param name="isFirst">Whether it is the first of its kind in the file.</param>
    void Doubted(Doubt doubt, bool isFirst);
}

/// <summary>Gathers skipped lines into runs, and tells which doubts are the first of their kind.</summary>
internal sealed class TableNotes(ITableListener listener)
{
    private readonly bool[] _isSpoken = new bool[Enum.GetValues(typeof(DoubtKind)).Length];
    private SkipKind? _kind;
    private long _first;
    private long _last;

    public void Skip(long line, int lineCount, SkipKind kind)
    {
        if (kind != _kind || line != _last + 1)
        {
            Flush();
            (_kind, _first) = (kind, line);
        }

        _last = line + lineCount - 1;
    }

    public void Speak(Doubt doubt)
    {
        var isFirst = !_isSpoken[(int)doubt.Kind];
        _isSpoken[(int)doubt.Kind] = true;
        listener.Doubted(doubt, isFirst);
    }

    public void Flush()
    {
        if (_kind is { } kind)
        {
            _kind = null;
            listener.Skipped(_first, _last, kind);
        }
    }
}

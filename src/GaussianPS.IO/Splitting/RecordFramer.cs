using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Finds where each record starts and ends, and on which line. LF, CRLF and a lone CR all end a line. Only whole, sound
/// records go on to the CSV parser, so its results cannot depend on line ends, buffer edges or the processor.
/// </summary>
internal sealed class RecordFramer
{
    private readonly TextWindow _window;
    private readonly QuoteScanner _quotes;
    private readonly int _mostCharacters;
    private readonly char _quote;
    private long _line = 1;
    private bool _isInLongLine;

    public RecordFramer(TextReader text, char delimiter, SplitLimits limits, CancellationToken cancellation)
    {
        _window = new TextWindow(text, limits.Buffer, cancellation);
        _quotes = new QuoteScanner(_window, delimiter, limits);
        _mostCharacters = limits.Characters;
        _quote = delimiter == Delimiters.Box ? '\n' : '"';
    }

    /// <summary>The buffer that the frames point into, valid until the next <see cref="ReadBatch"/>.</summary>
    public char[] Text => _window.Text;

    /// <summary>Replaces the frames with the next ones. Returns false at the end of the text.</summary>
    [MethodImpl(Jit.Hot)]
    public bool ReadBatch(List<Frame> frames)
    {
        frames.Clear();
        while (frames.Count == 0 && !_window.IsLast)
        {
            _window.Advance();
            while (_window.Start < _window.End && TryLeaveLongLine() && TryFrame(out var frame))
            {
                frames.Add(frame);
                _line += frame.LineCount;
            }
        }

        return frames.Count > 0;
    }

    [MethodImpl(Jit.Inline)]
    private bool TryFrame(out Frame frame)
    {
        var start = _window.Start;
        var stop = _window.FindLineEndOr(_quote, start);
        var hasQuote = stop < _window.End && _window.Text[stop] == '"';
        frame = new Frame(FrameKind.Plain, start, stop - start, _line);
        if (hasQuote)
        {
            if (_quotes.Scan(_line) is not { } scanned)
            {
                return false;
            }

            frame = scanned;
        }

        if (frame.Length > _mostCharacters)
        {
            frame = new Frame(FrameKind.TooLong, start, _mostCharacters, _line);
            _isInLongLine = true;
            return true;
        }

        return _window.TryPassLineEnd(start + frame.Length);
    }

    /// <summary>Passes the rest of a line that is too long to hold. Returns whether another record follows.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryLeaveLongLine()
    {
        if (!_isInLongLine)
        {
            return true;
        }

        _window.Start = _window.FindLineEnd(_window.Start);
        _isInLongLine = !_window.TryPassLineEnd(_window.Start);
        return !_isInLongLine && _window.Start < _window.End;
    }
}

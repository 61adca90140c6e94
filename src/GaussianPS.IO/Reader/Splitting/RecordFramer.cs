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
    private Frame[] _frames = new Frame[16];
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

    /// <summary>The records of the batch, which are the first <see cref="Count"/> of these.</summary>
    public Frame[] Frames => _frames;

    public int Count { get; private set; }

    /// <summary>The blanks around the quoted cells of the batch, in order.</summary>
    public List<Extent> Padded => _quotes.Padded;

    /// <summary>Moves to the next batch of whole records. Returns false at the end of the text.</summary>
    [MethodImpl(Jit.Hot)]
    public bool ReadBatch()
    {
        Count = 0;
        while (Count == 0 && !_window.IsLast)
        {
            _window.Advance();
            Padded.Clear();
            var hasMore = true;
            while (hasMore && _window.Start < _window.End)
            {
                hasMore = TryLeaveLongLine() && TryFrame();
            }
        }

        return Count > 0;
    }

    /// <summary>Adds the record at the window's start, unless more text is needed to tell where it ends.</summary>
    [MethodImpl(Jit.Inline)]
    private bool TryFrame()
    {
        var start = _window.Start;
        var stop = _window.FindLineEndOr(_quote, start);
        var hasQuote = stop < _window.End && _window.Text[stop] == '"';
        if (!hasQuote)
        {
            return TryAdd(FrameKind.Plain, start, stop - start, lineCount: 1);
        }

        return _quotes.Scan(_line) is { } frame && TryAdd(frame.Kind, start, frame.Length, frame.LineCount);
    }

    [MethodImpl(Jit.Inline)]
    private bool TryAdd(FrameKind kind, int start, int length, int lineCount)
    {
        if (length > _mostCharacters)
        {
            (kind, length, _isInLongLine) = (FrameKind.TooLong, _mostCharacters, true);
        }
        else if (!_window.TryPassLineEnd(start + length))
        {
            return false;
        }

        if (Count == _frames.Length)
        {
            Array.Resize(ref _frames, 2 * Count);
        }

        _frames[Count++] = new Frame(kind, start, length, _line, lineCount);
        _line += lineCount;
        return true;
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

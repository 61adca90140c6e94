using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>Follows the quotes of one record to its end, or to where they break.</summary>
internal sealed class QuoteScanner(TextWindow window, char delimiter, SplitLimits limits)
{
    private readonly char _alsoDelimiter = delimiter == Delimiters.Aligned ? '\t' : delimiter;
    private readonly bool _isDelimited = Delimiters.IsReal(delimiter);

    // Where the last broken record broke. It was inside quotes at every line end before that, so a later record that
    // is too must break alike. Remembering it keeps a file full of broken quotes linear.
    private long _brokenUntil;

    private enum State
    {
        CellStart,
        Bare,
        InQuotes,
        AfterQuotes,
    }

    /// <summary>The blanks around the quoted cells of the sound records so far, in order.</summary>
    public List<Extent> Padded { get; } = [];

    /// <summary>The record at the window's start, or null if more text is needed to tell.</summary>
    [MethodImpl(Jit.Inline)]
    public Frame? Scan(long line)
    {
        if (_isDelimited && EnclosedLength() is { } length)
        {
            return new Frame(FrameKind.Enclosed, window.Start, length, line);
        }

        var earlier = Padded.Count;
        var frame = Follow(line);
        if (frame is not { Kind: FrameKind.Quoted })
        {
            Padded.RemoveRange(earlier, Padded.Count - earlier);
        }

        return frame;
    }

    [MethodImpl(Jit.Hot)]
    private int? EnclosedLength()
    {
        var (text, end, mark) = (window.Text, window.FindLineEnd(window.Start), delimiter);
        for (var open = window.Start; open < end && text[open] == '"';)
        {
            var close = window.Find('"', mark, mark, open + 1);
            var isClosed = close < end && text[close] == '"';
            if (isClosed && close + 1 == end)
            {
                return end - window.Start;
            }

            open = isClosed && text[close + 1] == mark ? close + 2 : end;
        }

        return null;
    }

    [MethodImpl(Jit.Hot)]
    private Frame? Follow(long line)
    {
        var (text, start) = (window.Text, window.Start);
        var end = (int)Math.Min(window.End, start + (limits.Characters + 1L));
        var (state, kind) = (State.CellStart, FrameKind.Plain);
        var (cells, lines, lineEnd) = (1, 1, start);
        var k = start;
        for (; k < end; k++)
        {
            if (state == State.InQuotes)
            {
                k = Math.Min(end, window.FindLineEndOr('"', k));
                if (k == end)
                {
                    break;
                }
            }

            var c = text[k];
            var isLineEnd = c is '\n' or '\r';
            if (state == State.InQuotes)
            {
                if (isLineEnd && window.Offset(k) < _brokenUntil)
                {
                    return Break(FrameKind.BrokenQuote, k, line);
                }

                var endsPair = c == '\n' && text[k - 1] == '\r';
                lines += isLineEnd && !endsPair ? 1 : 0;
                state = c == '"' ? State.AfterQuotes : state;
            }
            else if (isLineEnd)
            {
                break;
            }
            else if (c == delimiter || c == _alsoDelimiter)
            {
                state = State.CellStart;
                cells++;
            }
            else if (state == State.Bare)
            {
                continue;
            }
            else if (c == '"')
            {
                (state, kind) = (State.InQuotes, FrameKind.Quoted);
            }
            else if (Words.IsGap(c) && !TryFindLineEnd(k, end, ref lineEnd))
            {
                k = end;
                break;
            }
            else if (Words.IsGap(c) && PastPadding(state, k, lineEnd) is { } past)
            {
                Padded.Add(new Extent(k, past));
                k = past - 1;
            }
            else if (state == State.AfterQuotes)
            {
                return Break(FrameKind.BrokenQuote, k, line);
            }
            else
            {
                state = State.Bare;
            }
        }

        if (k - start > limits.Characters)
        {
            return Break(FrameKind.TooLong, k, line);
        }

        if (k == window.End && !window.IsLast)
        {
            return null;
        }

        if (state == State.InQuotes)
        {
            return Break(FrameKind.BrokenQuote, k, line);
        }

        var isTooWide = cells > limits.Cells && delimiter != Delimiters.Aligned;
        return new Frame(isTooWide ? FrameKind.TooWide : kind, start, k - start, line, lines);
    }

    /// <summary>Only the rest of its line tells what a blank is. Returns false if that is not at hand.</summary>
    private bool TryFindLineEnd(int index, int end, ref int lineEnd)
    {
        lineEnd = index < lineEnd ? lineEnd : Math.Min(end, window.FindLineEnd(index));
        return lineEnd < end || (window.IsLast && end - window.Start <= limits.Characters);
    }

    private int? PastPadding(State state, int index, int lineEnd) => state == State.CellStart
        ? Padding.BeforeQuote(window.Text, index, lineEnd, delimiter)
        : Padding.AfterQuote(window.Text, index, lineEnd, delimiter);

    /// <summary>A broken record costs its first line only.</summary>
    private Frame? Break(FrameKind kind, int index, long line)
    {
        var length = window.FindLineEnd(window.Start) - window.Start;
        var isLineWhole = window.Start + length + 1 < window.End || window.IsLast;
        if (length > limits.Characters)
        {
            return new Frame(FrameKind.TooLong, window.Start, length, line);
        }

        if (!isLineWhole)
        {
            return null;
        }

        _brokenUntil = Math.Max(_brokenUntil, window.Offset(index));
        return new Frame(kind, window.Start, length, line);
    }
}

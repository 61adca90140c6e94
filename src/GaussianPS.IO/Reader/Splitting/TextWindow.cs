using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>The part of a text that has been read and not yet passed. It grows to hold a long record.</summary>
internal sealed class TextWindow(TextReader source, int size, CancellationToken cancellation)
{
    private long _dropped;

    public char[] Text { get; private set; } = new char[size + CharBlocks.Size];

    /// <summary>The first character that has not been passed.</summary>
    public int Start { get; set; }

    public int End { get; private set; }

    /// <summary>Whether the text has nothing past <see cref="End"/>.</summary>
    public bool IsLast { get; private set; }

    /// <summary>The place in the whole text of a place in the window.</summary>
    public long Offset(int index) => _dropped + index;

    /// <summary>Drops what has been passed, and fills the room.</summary>
    public void Advance()
    {
        cancellation.ThrowIfCancellationRequested();
        var kept = End - Start;

        // With half the window new each time, scanning a long record again costs linear time in all.
        if (2 * kept > size)
        {
            size *= 2;
        }

        var room = Text.Length == size + CharBlocks.Size ? Text : new char[size + CharBlocks.Size];
        Array.Copy(Text, Start, room, 0, kept);
        _dropped += Start;
        (Text, Start) = (room, 0);
        End = kept + TextFile.Guard(() => source.ReadBlock(room, kept, size - kept));
        IsLast = End < size;
    }

    /// <summary>The first line end or <paramref name="other"/> from an index on, or else <see cref="End"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public int FindLineEndOr(char other, int from) => Find('\n', '\r', other, from);

    [MethodImpl(Jit.Inline)]
    public int Find(char first, char second, char third, int from)
    {
        var (text, end) = (Text, End);
        for (; from < end; from += CharBlocks.Size)
        {
            if (CharBlocks.Matches(text, from, first, second, third) is var matches and not 0)
            {
                return Math.Min(end, from + CharBlocks.First(matches));
            }
        }

        return end;
    }

    public int FindLineEnd(int from) => FindLineEndOr('\n', from);

    /// <summary>Passes the line end at this index, unless it is unread or could be the first half of a CRLF.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryPassLineEnd(int index)
    {
        var hasNext = index + 1 < End;
        if (!hasNext && !IsLast)
        {
            return false;
        }

        var isPair = hasNext && Text[index] == '\r' && Text[index + 1] == '\n';
        Start = Math.Min(End, index + (isPair ? 2 : 1));
        return true;
    }
}

using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// The records of a text, as cells. A plain or enclosed line is cut in place, and the CSV parser takes the others.
/// All that it gives is valid until the next <see cref="Read"/>.
/// </summary>
/// <param name="text">The text.</param>
/// <param name="delimiter">What parts the cells.</param>
/// <param name="limits">The greatest sizes.</param>
/// <param name="joins">Where lines may be joined, or null if each is a record of its own.</param>
/// <param name="cancellation">Stops the reading.</param>
internal sealed class RecordReader(
    TextReader text, char delimiter, SplitLimits limits, JoinRule? joins, CancellationToken cancellation) : IDisposable
{
    private readonly RecordFramer _framer = new(text, delimiter, limits, cancellation);
    private readonly List<Extent> _alignedCells = [];
    private readonly bool _isDelimited = Delimiters.IsReal(delimiter);
    private char[] _buffer = [];
    private QuotedCells? _quotedCells;
    private bool _isBatchLoaded;
    private int _next;
    private Frame _frame;
    private Source _source;
#if !NET

    // Here each slice is a copy, and every aligned cell asks for the whole line.
    private string? _text;
#endif

    // Plain cell k lies between _edges[k] and _edges[k + 1] in the buffer, less this many quotes at each end.
    private int[] _edges = new int[64];
    private int _quotes;

    private enum Source
    {
        Plain,
        Quoted,
        Aligned,
    }

    /// <summary>Whether the record has taken in lines that could as well be rows of their own.</summary>
    public bool IsJoinedByGuess { get; private set; }

    public bool HasQuotedCell { get; private set; }

    /// <summary>The line on which the record starts.</summary>
    public long Line => _frame.Line;

    public int LineCount => _frame.LineCount;

    public int Length => _frame.Length;

    /// <summary>The number of cells.</summary>
    public int Count { get; private set; }

    /// <summary>Why the cells cannot be trusted, or null if they can.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>The record as it stands in the file.</summary>
#if NET
    public Chars Text => Slice(_frame.Start, _frame.Length);
#else
    public Chars Text => _text ??= Slice(_frame.Start, _frame.Length);
#endif

    public char FirstCharacter
    {
        [MethodImpl(Jit.Inline)]
        get => _frame.Length > 0 ? _buffer[_frame.Start] : '\0';
    }

    /// <summary>As much of the record as an error should carry.</summary>
    public string ShortText => new(_buffer, _frame.Start, Math.Min(_frame.Length, Limits.ShownCharacters));

    public Chars this[int cell]
    {
        [MethodImpl(Jit.Inline)]
        get => _source == Source.Plain ? Between(_edges[cell] + _quotes, _edges[cell + 1] - _quotes) : OtherCell(cell);
    }

    /// <param name="cutter">Cuts the line if the delimiter is <see cref="Delimiters.Aligned"/>.</param>
    [MethodImpl(Jit.Hot)]
    public bool Read(AlignedCutter cutter)
    {
        if (!TryFrameNext())
        {
            return false;
        }

        Load(_framer.Text, _framer.Frames[_next++]);
        (Fault, IsJoinedByGuess) = (null, false);
        HasQuotedCell = _frame.Kind == FrameKind.Enclosed;
        if (_frame.Kind == FrameKind.Plain && CouldBeWrapped(cutter))
        {
            JoinWrapped(cutter);
        }

        if (_frame.Kind <= FrameKind.Enclosed && delimiter != Delimiters.Aligned)
        {
            CutPlain();
        }
        else
        {
            CutOther(cutter);
        }

        if (Count > limits.Cells || _frame.Kind > FrameKind.Quoted)
        {
            Fault = SplitFaults.Of(_frame.Kind, ShortText, limits);
        }

        return true;
    }

    public void Dispose() => _quotedCells?.Dispose();

    [MethodImpl(Jit.Inline)]
    private bool TryFrameNext()
    {
        if (_next < _framer.Count)
        {
            return true;
        }

        (_next, _isBatchLoaded) = (0, false);
        return _framer.ReadBatch();
    }

    [MethodImpl(Jit.Inline)]
    private void Load(char[] buffer, Frame frame)
    {
        // Storing a reference costs more than comparing it.
        if (_buffer != buffer)
        {
            _buffer = buffer;
        }

        _frame = frame;
#if !NET
        _text = null;
#endif
    }

    /// <summary>A quick look, which nearly every line fails.</summary>
    [MethodImpl(Jit.Inline)]
    private bool CouldBeWrapped(AlignedCutter cutter)
    {
        var hasBackslash = _frame.Length > 0 && _buffer[_frame.Start + _frame.Length - 1] == '\\';
        var couldGoOn = hasBackslash || (!_isDelimited && CouldGoOnBelow(cutter));
        return couldGoOn && Line >= joins?.FirstLine && Text.TrimStart() is not ['#', ..];
    }

    private bool CouldGoOnBelow(AlignedCutter cutter)
    {
        var isLongEnough = cutter.IsByPosition ? Length > Widths.WrappedCell : Widths.IsWindowEdge(Length);
        if (isLongEnough && joins is { IsView: true })
        {
            return true;
        }

        return FirstCharacter != ' ' && (_next == _framer.Count || CouldBeSecondTerm(_framer.Frames[_next]));
    }

    private bool CouldBeSecondTerm(Frame line) =>
        line.Length > 0 && _buffer[line.Start] == ' ' && !TextCursor.IsDigit(_buffer[line.Start + line.Length - 1]);

    /// <summary>Looking at the next line may move the buffer, so the record gets one of its own.</summary>
    private void JoinWrapped(AlignedCutter cutter)
    {
        var (record, lineCount) = (joins!.Start(Text.ToString(), delimiter, cutter, limits.Characters), 1);
        while (TryFrameNext() && _framer.Frames[_next] is { Kind: FrameKind.Plain } frame)
        {
            var next = new string(_framer.Text, frame.Start, frame.Length);
            var join = record.Judge(next);
            IsJoinedByGuess |= join == Join.ByGuess;
            if (join == Join.Apart)
            {
                break;
            }

            record.Add(next);
            (_next, lineCount) = (_next + 1, lineCount + 1);
        }

        var joined = record.Text;
        var kind = joined.Length > limits.Characters ? FrameKind.TooLong : FrameKind.Plain;
        var buffer = joined.PadRight(joined.Length + CharBlocks.Size).ToCharArray();
        Load(buffer, new Frame(kind, 0, joined.Length, Line, lineCount));
    }

    [MethodImpl(Jit.Inline)]
    private Chars Slice(int start, int length) =>
#if NET
        _buffer.AsSpan(start, length);
#else
        new(_buffer, start, length);
#endif

    [MethodImpl(Jit.Inline)]
    private Chars Between(int before, int after) => Slice(before + 1, after - before - 1);

    [MethodImpl(Jit.Hot)]
    private Chars OtherCell(int cell) => _source == Source.Quoted ? _quotedCells![cell] : _alignedCells[cell].In(Text);

    [MethodImpl(Jit.Hot)]
    private void CutOther(AlignedCutter cutter)
    {
        if (delimiter == Delimiters.Aligned)
        {
            var isSound = cutter.TryCut(Text, _alignedCells);
            (_source, Count) = (Source.Aligned, _alignedCells.Count);
            Fault = isSound ? null : SplitFaults.OutOfLine(ShortText);
        }
        else if (_frame.Kind == FrameKind.Quoted)
        {
            CutQuoted();
        }
        else
        {
            // Even a broken record is cut somehow, to tell a row from a comment.
            CutPlain();
        }
    }

    private void CutQuoted()
    {
        _quotedCells ??= new QuotedCells(_framer, delimiter);
        if (!_isBatchLoaded)
        {
            _quotedCells.Load();
            _isBatchLoaded = true;
        }

        _quotedCells.MoveNext();
        (_source, Count, HasQuotedCell) = (Source.Quoted, _quotedCells.Count, true);
    }

    [MethodImpl(Jit.Inline)]
    private void CutPlain()
    {
        var (buffer, end, mark) = (_buffer, _frame.Start + _frame.Length, delimiter);
        var (edges, count) = (_edges, 1);
        edges[0] = _frame.Start - 1;
        for (var block = _frame.Start; block < end && count <= limits.Cells; block += CharBlocks.Size)
        {
            if (edges.Length <= count + CharBlocks.Size)
            {
                Array.Resize(ref _edges, 2 * edges.Length);
                edges = _edges;
            }

            var inRecord = (1u << Math.Min(end - block, CharBlocks.Size)) - 1;
            for (var rest = CharBlocks.Matches(buffer, block, mark, mark, mark) & inRecord; rest != 0; rest &= rest - 1)
            {
                edges[count++] = block + CharBlocks.First(rest);
            }
        }

        edges[count] = end;
        (_source, Count, _quotes) = (Source.Plain, count, _frame.Kind == FrameKind.Enclosed ? 1 : 0);
    }
}

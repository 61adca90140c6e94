using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Streams the rows of a table. Every line ends as a row, as a row with a <see cref="Fault"/>, or as a note to the
/// listener. All that it gives is valid until the next <see cref="Read"/>.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly RecordReader _records;
    private readonly TableNotes _notes;
    private readonly LineSorter _sorter;
    private readonly OddRows _odd;
    private readonly TabGaps _tabGaps;
    private readonly int _width;
    private readonly long _firstLine;
    private readonly bool _isAligned;
    private readonly bool _isByPosition;
    private readonly Slot _slot;
    private readonly char _unit;
    private (long First, long Second) _words;
    private long _rows;
    private bool _hasWords;
    private bool _hasEnded;

    public TableReader(
        TextFile file, TableLayout layout, TableOptions options, TableNotes notes, CancellationToken cancellation)
    {
        var (grid, joins) = (layout.Grid, layout.Joins);
        (Layout, Options, _notes) = (layout, options, notes);
        _sorter = new LineSorter(layout, options);
        _records = new RecordReader(file.Rewind(), grid.Delimiter, options.Limits.For(grid.Names), joins, cancellation)
        {
            Dittos = grid.Dittos,
        };
        _odd = new OddRows(layout, options, _records, notes);
        _tabGaps = new TabGaps(layout, options, notes);
        (_width, _firstLine, _isAligned, _slot) = (grid.Width, layout.FirstLine, grid.IsAligned, layout.Map.SlotOf(0));
        (_isByPosition, _unit) = (grid.Cutter.IsByPosition, options.Schema.Fields[0].Ring.Unit);
    }

    public TableLayout Layout { get; }

    public TableOptions Options { get; }

    /// <summary>Whether <see cref="Read"/> has given anything.</summary>
    public bool HasRows => _rows > 0;

    public long Line => _records.Line;

    /// <summary>The number of characters in the row.</summary>
    public int Length => _records.Length;

    /// <summary>The start of the row as it stands in the file.</summary>
    public string Text => _records.ShortText;

    /// <summary>Why the cells cannot be trusted to stand under their names, or null if they can.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>The text of a cell, or null past the end of a short row.</summary>
    public string? Cell(int column) => column < _records.Count ? _records[column].ToString() : null;

    /// <summary>The common case, with no object made: the first field is plain text that fits machine words.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryGetWords(out long first, out long second)
    {
        (first, second) = _words;
        return _hasWords;
    }

    /// <summary>The same for any slot, in a row for which <see cref="TryGetWords"/> holds.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryParseWords(Slot slot, out long first, out long second)
    {
        var cell = _records[slot.First];
        second = 0;
        return slot.Second is { } column
            ? PlainText.TryReadInteger(cell, out first) && PlainText.TryReadInteger(_records[column], out second)
            : PlainText.TryReadValue(cell, _unit, out first, out second);
    }

    [MethodImpl(Jit.Hot)]
    public bool Read()
    {
        Fault = null;
        while (!_hasEnded && _records.Read(_sorter.Cutter))
        {
            var isWhole = IsWholeLine();
            _hasWords = isWhole && TryParseWords(_slot, out _words.First, out _words.Second);
            if ((isWhole && IsPlainlyRow()) || TakeOtherLine())
            {
                WatchForOddRow();
                _rows++;
                return true;
            }
        }

        _odd.End(_rows);
        _notes.Flush();
        return false;
    }

    public void Dispose() => _records.Dispose();

    /// <summary>Whether the record is one sound line below the header, with a cell for each column.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsWholeLine() =>
        _records.Count == _width && _records.Fault is null && _records.LineCount == 1 && _records.Line >= _firstLine;

    /// <summary>Whether a whole line has a number where the value should be, so that no rule could skip it.</summary>
    [MethodImpl(Jit.Inline)]
    private bool IsPlainlyRow()
    {
        var couldBeComment = _records.FirstCharacter == '#' || (_isAligned && _records[0] is ['#', ..]);
        var couldLackCell = _isByPosition && !AreUsedCellsFilled();
        return !couldBeComment && !couldLackCell && (_hasWords || StartsAsNumber());
    }

    // A count of rows or records starts as a number too.
    private bool StartsAsNumber() => NumberLike.StartsAsNumber(_records[_slot.First])
        && (!_isAligned || AreUsedCellsFilled())
        && !MentionsCountedWord()
        && _records[0].IndexOf('#') < 0;

    private bool MentionsCountedWord()
    {
        foreach (var word in KnownWords.Counted)
        {
            if (_records.Text.IndexOf(word, StringComparison.Ordinal) >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Skips the line and returns false, or else makes it the current row, with any fault.</summary>
    private bool TakeOtherLine()
    {
        var line = IO.Line.From(_records);
        var kind = _sorter.KindOf(line);
        _odd.WatchQuotedLines(line, isSkipped: kind is not null);
        if (_sorter.StartsSecondTable(line, kind, isBelowRows: HasRows))
        {
            (Fault, _hasEnded) = (SecondTable.Error(Text), true);
            return true;
        }

        if (kind is { } skipped)
        {
            _notes.Skip(line.Number, _records.LineCount, skipped);
            _sorter.NoteSkipped(line, skipped, _records.LineCount);
            return false;
        }

        _odd.WatchHash(line);
        Fault = _records.Fault ?? WidthFault() ?? _tabGaps.Check(line);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private void WatchForOddRow()
    {
        if (Fault is not null)
        {
            return;
        }

        _odd.WatchLabels();
        if (_records.Guess is { } guess)
        {
            _odd.NoteJoin(guess);
        }

        if (_records.Line == _sorter.LineUnderRule)
        {
            _odd.NoteRuledOff(_rows);
        }
    }

    [MethodImpl(Jit.Hot)]
    private bool AreUsedCellsFilled()
    {
        foreach (var column in Layout.Map.Used)
        {
            if (_records[column].Length == 0)
            {
                return false;
            }
        }

        return true;
    }

    private GaussianException? WidthFault()
    {
        var count = _records.Count;
        while (count > _width && TextCursor.IsBlank(_records[count - 1]))
        {
            count--;
        }

        if (count > _width)
        {
            var delimiter = Layout.Grid.Delimiter;
            return WrongWidth(count, $"Put quotes around a cell that holds {Delimiters.Literal(delimiter)}.");
        }

        if (count == _width && _isAligned && !AreUsedCellsFilled())
        {
            count = Enumerable.Range(0, count).Count(column => _records[column].Length > 0);
        }

        return count < _width && Layout.Grid.NeedsEveryCell ? WrongWidth(count, "Fill in the missing cell.") : null;
    }

    private GaussianException WrongWidth(int count, string advice)
    {
        var columns = _width == 1 ? "1 column" : $"{_width} columns";
        return new GaussianException(
            ErrorId.MalformedRow, $"The table has {columns}, but {Excerpt.Quote(Text)} has {count}. {advice}");
    }
}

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

    /// <exception cref="GaussianException">The file cannot be read, or has no layout that is certain.</exception>
    public TableReader(TextFile file, TableOptions options, ITableListener listener, CancellationToken cancellation)
    {
        Layout = LayoutRules.Apply(new Samples(file, options, cancellation), options);
        var grid = Layout.Grid;
        _records = new RecordReader(file.Rewind(), grid.Delimiter, options.Limits.For(grid.Names), cancellation)
        {
            Cutter = grid.Cutter,
            Joins = Layout.Joins,
        };
        _notes = new TableNotes(listener);
        _odd = new OddRows(Layout, _records, _notes);
        _sorter = new LineSorter(Layout, options, _records, _notes, _odd);
        (_width, _firstLine, _isAligned, _slot) = (grid.Width, Layout.FirstLine, grid.IsAligned, Layout.Map.SlotOf(0));
        (_isByPosition, _unit) = (grid.Cutter.IsByPosition, options.Schema.Fields[0].Ring.Unit);
        Layout.Doubts.ForEach(_notes.Speak);
    }

    public TableLayout Layout { get; }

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

    [MethodImpl(Jit.Hot)]
    public bool Read()
    {
        Fault = null;
        while (!_hasEnded && _records.Read())
        {
            if (IsPlainlyRow() || IsSortedAsRow())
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

    /// <summary>
    /// A whole line under the header, with a number where the value should be. No rule could skip it.
    /// </summary>
    [MethodImpl(Jit.Inline)]
    private bool IsPlainlyRow()
    {
        var records = _records;
        _hasWords = false;
        var isWhole = records.Count == _width && records.Fault is null && records.LineCount == 1;
        if (!isWhole || records.Line < _firstLine)
        {
            return false;
        }

        var first = records[_slot.First];
        _hasWords = _slot.Second is { } second
            ? PlainText.TryReadInteger(first, out _words.First)
                && PlainText.TryReadInteger(records[second], out _words.Second)
            : PlainText.TryReadValue(first, _unit, out _words.First, out _words.Second);
        var couldBeComment = records.FirstCharacter == '#' || (_isAligned && records[0] is ['#', ..]);
        var couldLackCell = _isByPosition && !AreUsedCellsFilled();
        return !couldBeComment && !couldLackCell && (_hasWords || StartsAsNumber());
    }

    // A count of rows or records starts as a number too.
    private bool StartsAsNumber() => NumberLike.StartsAsNumber(_records[_slot.First])
        && (!_isAligned || AreUsedCellsFilled())
        && _records.Text.IndexOf(" r", StringComparison.Ordinal) < 0
        && _records[0].IndexOf('#') < 0;

    private bool IsSortedAsRow()
    {
        var fate = _sorter.Sort(isBelowRows: HasRows);
        _hasEnded = fate == LineFate.SecondTable;
        if (fate != LineFate.Skipped)
        {
            Fault = _hasEnded ? SecondTable.Error(Text) : _records.Fault ?? WidthFault();
        }

        return fate != LineFate.Skipped;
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

using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Streams the rows of a table. Every line ends as a row, as a row with a <see cref="Fault"/>, or as a skipped
/// line. All that it gives is valid until the next <see cref="Read"/>.
/// </summary>
internal sealed class TableReader : IDisposable
{
    private readonly RecordReader _records;
    private readonly SkipRuns _skips;
    private readonly LineSorter _sorter;
    private readonly OddRows _odd;
    private readonly Shifts _shifts;
    private readonly Totals _totals;
    private readonly Dictionary<long, GaussianException> _suspects;
    private readonly Func<int, string?> _cell;
    private readonly TextRules? _rules;
    private readonly Slot? _ownSlot;
    private readonly int _width;
    private readonly long _firstLine;
    private readonly bool _isAligned;
    private readonly bool _isByPosition;
    private readonly Slot _slot;
    private readonly char _unit;
    private (long First, long Second) _words;
    private Parts? _otherValue;
    private bool _isBelowRows;
    private bool _hasWords;
    private bool _hasEnded;

    public TableReader(
        TextFile file,
        TableLayout layout,
        TableOptions options,
        Dictionary<long, GaussianException> suspects,
        SkipHandler onSkip,
        CancellationToken cancellation)
    {
        var (grid, field) = (layout.Grid, options.Schema.Fields[0]);
        (Layout, Options, _suspects, _cell) = (layout, options, suspects, Cell);
        _records = new(file.Rewind(), grid.Delimiter, options.Limits.For(grid.Names), layout.Joins, cancellation);
        (_skips, _sorter, _odd) = (new(onSkip), new(layout, options), new(layout, options));
        (_shifts, _totals) = (new(layout, options, _records), new(layout, _records));
        _firstLine = suspects.Keys.Select(line => line + 1).Append(layout.FirstLine).Max();
        (_width, _isAligned, _isByPosition) = (grid.Width, grid.IsAligned, grid.Cutter.IsByPosition);
        (_slot, _ownSlot, _unit) = (layout.Map.SlotOf(0), grid.BeforeAppending()?.Slots[0], field.Ring.Unit);
        _rules = field.HasParts ? options.Rules with { ParenthesesHoldPairs = layout.HoldsPairs } : null;
    }

    public TableLayout Layout { get; }

    public TableOptions Options { get; }

    /// <summary>Whether <see cref="Read"/> has given anything.</summary>
    public bool HasRows { get; private set; }

    public long Line => _records.Line;

    public bool IsJoined => _records.LineCount > 1 && !_records.HasQuotedCell;

    /// <summary>The number of characters in the row.</summary>
    public int Length => _records.Length;

    /// <summary>The start of the row as it stands in the file.</summary>
    public string Text => _records.ShortText;

    /// <summary>Why the cells cannot be trusted to stand under their names, or null if they can.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>The first field's value, if it has one that is not plain words.</summary>
    public Parts? OtherValue => _hasWords ? null : _otherValue;

    /// <summary>The text of a cell, or null past the end of a short row.</summary>
    public string? Cell(int column) => column < _records.Count ? _records[column].ToString() : null;

    [MethodImpl(Jit.Inline)]
    public bool TryGetText(int column, out Chars text)
    {
        text = column < _records.Count ? _records[column] : "";
        return column < _records.Count;
    }

    public bool IsBlank(int column) => column >= _records.Count || TextCursor.IsBlank(_records[column]);

    /// <summary>The common case, with no object made: the first field is plain text that fits machine words.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryGetWords(out long first, out long second)
    {
        (first, second) = _words;
        return _hasWords;
    }

    /// <summary>The same for any slot.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryGetWords(Slot slot, out long first, out long second)
    {
        if (_hasWords && slot.First == _slot.First && slot.Second == _slot.Second)
        {
            return TryGetWords(out first, out second);
        }

        (first, second) = (0, 0);
        return Math.Max(slot.First, slot.Second ?? 0) < _records.Count && TryParseWords(slot, out first, out second);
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
                if (Fault is null && RowFault() is { } fault)
                {
                    Fault = fault;
                }

                HasRows = true;
                return true;
            }
        }

        _skips.Flush();
        return false;
    }

    public void Dispose() => _records.Dispose();

    [MethodImpl(Jit.Inline)]
    private bool TryParseWords(Slot slot, out long first, out long second)
    {
        var cell = _records[slot.First];
        second = 0;
        return slot.Second is { } column
            ? PlainText.TryReadInteger(cell, out first) && PlainText.TryReadInteger(_records[column], out second)
            : PlainText.TryReadValue(cell, _unit, out first, out second);
    }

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
        if (_sorter.StartsSecondTable(line, kind, _isBelowRows))
        {
            (Fault, _hasEnded) = (SecondTable.Error(Text), true);
            return true;
        }

        _suspects.TryGetValue(line.Number, out var suspicion);
        Fault = suspicion ?? _odd.CheckQuotedLines(line, _records.LineCount);
        if (kind is not { } skipped)
        {
            Fault ??= _records.Fault ?? WidthFault() ?? _odd.CheckHash(line);
            _isBelowRows = true;
            return true;
        }

        _sorter.NoteSkipped(line, skipped, _records.LineCount);
        if (Fault is null)
        {
            _skips.Add(line.Number, _records.LineCount, skipped);
        }

        return Fault is not null;
    }

    /// <summary>Why a row whose cells are sound may still not be what it seems, or null.</summary>
    [MethodImpl(Jit.Inline)]
    private GaussianException? RowFault()
    {
        _isBelowRows = true;
        if (_records.IsJoinedByGuess)
        {
            return OddRows.Wrapped(Line, _records.LineCount);
        }

        var hasValue = _hasWords || TryReadOtherValue();
        return _shifts.Check() ?? _totals.Check(hasValue, _words.First, _words.Second, Line == _sorter.LineUnderGap);
    }

    /// <summary>Keeps the value's low words. A row that was added to a saved table has it in other columns.</summary>
    private bool TryReadOtherValue()
    {
        static long LowWord(BigInteger part) => unchecked((long)(ulong)(part & ulong.MaxValue));
        _otherValue = _rules is null ? null : _slot.Read(_cell, _rules);
        var value = _otherValue ?? (_rules is null ? null : _ownSlot?.Read(_cell, _rules));
        _words = value is { } parts ? (LowWord(parts.A), LowWord(parts.B)) : default;
        return value is not null;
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

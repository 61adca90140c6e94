namespace GaussianPS.Input;

/// <summary>
/// Feeds text to the CSV parser while keeping it from the start of the current record. That gives true line numbers,
/// and a way to go on after a record that the parser gives up on.
/// </summary>
internal sealed class RecordWindow(TextReader source, char delimiter, CancellationToken cancellation) : TextReader
{
    /// <summary>What stands for NUL, so that the parser can have NUL as a comment mark that never occurs.</summary>
    private const char VisibleNul = '\u2400';

    private char[] _text = new char[1 << 15];

    // _start ≤ _served ≤ _end: the current record, how far the parser has read, and how far we have.
    private int _start;
    private int _served;
    private int _end;
    private bool _hasSeenQuote;

    /// <summary>The line on which the current record starts.</summary>
    public long Line { get; private set; } = 1;

    /// <exception cref="InvalidDataException">The current record has too many cells.</exception>
    public override int Read(char[] buffer, int index, int count)
    {
        // The parser takes a short read for the end of the text.
        while (_end - _served < count && Fill())
        {
        }

        count = Math.Min(count, _end - _served);
        if (_served + count - _start > Limits.RowCells && CountDelimiters(_served + count) >= Limits.RowCells)
        {
            throw new InvalidDataException();
        }

        Array.Copy(_text, _served, buffer, index, count);
        _served += count;
        return count;
    }

    /// <summary>The current record's first line, or as much of it as is asked for.</summary>
    public string Peek(int mostCharacters) =>
        new([.. new ArraySegment<char>(_text, _start, Math.Min(mostCharacters, _end - _start)).TakeWhile(c => c is not ('\r' or '\n'))]);

    /// <summary>Leaves a record that the parser has read, its line end included.</summary>
    public void Pass(int length)
    {
        // Only a quoted field can hold a line end.
        if (_hasSeenQuote)
        {
            for (var k = _start; k < _start + length - 1; k++)
            {
                Line += _text[k] == '\n' || (_text[k] == '\r' && _text[k + 1] != '\n') ? 1 : 0;
            }
        }

        _start += length;
        Line++;
    }

    /// <summary>Leaves one line of any length, which the parser has given up on.</summary>
    public void SkipLine()
    {
        var last = '\0';
        while (last is not ('\r' or '\n') && HasMore())
        {
            _start = Math.Min(IndexOf('\r', IndexOf('\n', _end)), _end - 1);
            last = _text[_start++];
        }

        _start += last == '\r' && HasMore() && _text[_start] == '\n' ? 1 : 0;
        Line++;
    }

    /// <summary>Goes back to the start of the current record, for a new parser.</summary>
    public void Rewind() => _served = _start;

    /// <summary>The first place of a character in the current record, or else the limit.</summary>
    private int IndexOf(char c, int limit) => Array.IndexOf(_text, c, _start, limit - _start) is >= 0 and var index ? index : limit;

    private int CountDelimiters(int limit)
    {
        var (count, isQuoted) = (0, false);
        for (var k = _start; k < limit && (isQuoted || _text[k] is not ('\r' or '\n')); k++)
        {
            // A quote opens a cell only at its start, or as the second of a doubled pair.
            isQuoted ^= _text[k] == '"' && (isQuoted || k == _start || _text[k - 1] == delimiter || _text[k - 1] == '"');
            count += _text[k] == delimiter && !isQuoted ? 1 : 0;
        }

        return count;
    }

    private bool HasMore() => _start < _end || Fill();

    private bool Fill()
    {
        cancellation.ThrowIfCancellationRequested();
        if (_end == _text.Length)
        {
            var kept = _end - _start;
            var room = kept > _text.Length / 2 ? new char[2 * _text.Length] : _text;
            Array.Copy(_text, _start, room, 0, kept);
            (_text, _served, _start, _end) = (room, Math.Max(0, _served - _start), 0, kept);
        }

        var count = TextFile.Guard(() => source.Read(_text, _end, _text.Length - _end));
        _hasSeenQuote = _hasSeenQuote || Array.IndexOf(_text, '"', _end, count) >= 0;
        Replace('\0', VisibleNul, count);
        if (delimiter == Delimiters.Aligned)
        {
            Replace('\t', ' ', count);
        }

        _end += count;
        return count > 0;
    }

    private void Replace(char unwanted, char substitute, int count)
    {
        for (var k = _end; (k = Array.IndexOf(_text, unwanted, k, _end + count - k)) >= 0;)
        {
            _text[k] = substitute;
        }
    }
}

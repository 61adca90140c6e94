using System.Runtime.CompilerServices;
using Sylvan.Data.Csv;

namespace GaussianPS.IO;

/// <summary>The cells of a batch's quoted records, from Sylvan.Data.Csv, which sees them without padding.</summary>
internal sealed class QuotedCells(RecordFramer batch, char delimiter) : IDisposable
{
    // The parser wants some room to spare, and two characters open each batch.
    private const int Spare = 128;

    // A sound record that is one quoted cell has nothing outside its quotes, so any delimiter serves.
    private readonly char _delimiter = delimiter == Delimiters.None ? ',' : delimiter;
    private char[] _buffer = [];
    private CsvDataReader? _parser;

    // The record's own among the batch's padded cells.
    private (int First, int End) _padded;
    private string[]? _recut;

    public int Count => _recut?.Length ?? _parser!.RowFieldCount - 1;

#if NET
    public Chars this[int cell] => _recut is null ? _parser!.GetFieldSpan(cell + 1) : _recut[cell];
#else
    public Chars this[int cell] => _recut is null ? _parser!.GetString(cell + 1) : _recut[cell];
#endif

    /// <summary>Hands the parser every quoted record of a batch, in a buffer that holds them all.</summary>
    public void Load()
    {
        var records = new StringReader(Gather());
        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = _delimiter, Comment = '\0' };
        Dispose();
        try
        {
            _parser = CsvDataReader.Create(records, _buffer, options);
        }
        catch (Exception exception) when (IsTheParsers(exception))
        {
            throw Failure(exception);
        }

        _padded = default;
        ParseNext();
    }

    /// <param name="frame">The batch's next quoted record.</param>
    /// <param name="dittos">Tells ditto marks from quotes, or null if the header is not known yet.</param>
    [MethodImpl(Jit.Hot)]
    public void MoveTo(Frame frame, DittoMarks? dittos)
    {
        ParseNext();
        (_padded, _recut) = ((_padded.End, PastPadded(_padded.End, frame)), null);
        if (Count < dittos?.Width && PaddedTexts() is { } padded)
        {
            _recut = dittos.Recut([.. Enumerable.Range(0, Count).Select(cell => this[cell].ToString())], padded);
        }
    }

    /// <summary>For each padded cell on one line, its text in the file. Null if no cell is padded.</summary>
    public string?[]? PaddedTexts()
    {
        if (_padded.First == _padded.End || _recut is not null)
        {
            return null;
        }

        var texts = new string?[Count];
        foreach (var cell in batch.Padded.GetRange(_padded.First, _padded.End - _padded.First))
        {
            var text = new string(batch.Text, cell.Start, cell.End - cell.Start);
            texts[cell.Column] = text.IndexOfAny(['\r', '\n']) < 0 ? text : null;
        }

        return texts;
    }

    public void Dispose() => _parser?.Dispose();

    private static bool IsTheParsers(Exception exception) =>
        exception.GetType().Assembly == typeof(CsvDataReader).Assembly;

    private static GaussianException Failure(Exception cause) => new(
        ErrorId.UnreadableFile, $"The CSV parser gave up. {cause.Message} Pipe the file in with Import-Csv.", cause);

    [MethodImpl(Jit.Hot)]
    private void ParseNext()
    {
        try
        {
            _parser!.Read();
        }
        catch (Exception exception) when (IsTheParsers(exception))
        {
            throw Failure(exception);
        }
    }

    /// <summary>The first of the padded cells, from an index on, that lies past a record.</summary>
    [MethodImpl(Jit.Inline)]
    private int PastPadded(int index, Frame frame)
    {
        while (index < batch.Padded.Count && batch.Padded[index].Start < frame.Start + frame.Length)
        {
            index++;
        }

        return index;
    }

    [MethodImpl(Jit.Hot)]
    private string Gather()
    {
        var most = batch.Text.Length + (2 * batch.Count) + Spare;
        _buffer = _buffer.Length < most ? new char[most + (most / 8)] : _buffer;

        // The parser takes its line end from the first that it sees, so an opening record shows it LF.
        (_buffer[0], _buffer[1]) = (_delimiter, '\n');
        var (end, next) = (2, 0);
        for (var k = 0; k < batch.Count; k++)
        {
            if (batch.Frames[k] is { Kind: FrameKind.Quoted } frame)
            {
                // An empty cell before each record keeps the parser from taking its first character for a comment mark.
                _buffer[end++] = _delimiter;
                var from = frame.Start;
                for (var past = PastPadded(next, frame); next < past; next++)
                {
                    var cell = batch.Padded[next];
                    end = Append(end, from, cell.Start);
                    end = Append(end, cell.Open, cell.Close);
                    from = cell.End;
                }

                end = Append(end, from, frame.Start + frame.Length);
                _buffer[end++] = '\n';
            }
        }

        return new string(_buffer, 0, end);
    }

    /// <summary>Copies some of the batch to the end of the buffer, and returns the new end.</summary>
    [MethodImpl(Jit.Inline)]
    private int Append(int end, int from, int to)
    {
        Array.Copy(batch.Text, from, _buffer, end, to - from);
        return end + to - from;
    }
}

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

    public int Count => _parser!.RowFieldCount - 1;

#if NET
    public Chars this[int cell] => _parser!.GetFieldSpan(cell + 1);
#else
    public Chars this[int cell] => _parser!.GetString(cell + 1);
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

        MoveNext();
    }

    /// <summary>Moves to the batch's next quoted record.</summary>
    [MethodImpl(Jit.Hot)]
    public void MoveNext()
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

    public void Dispose() => _parser?.Dispose();

    private static bool IsTheParsers(Exception exception) =>
        exception.GetType().Assembly == typeof(CsvDataReader).Assembly;

    private static GaussianException Failure(Exception cause) => new(
        ErrorId.UnreadableFile, $"The CSV parser gave up. {cause.Message} Pipe the file in with Import-Csv.", cause);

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
                var (from, frameEnd) = (frame.Start, frame.Start + frame.Length);
                for (; next < batch.Padded.Count && batch.Padded[next].Start < frameEnd; next++)
                {
                    end = Append(end, from, batch.Padded[next].Start);
                    from = batch.Padded[next].End;
                }

                end = Append(end, from, frameEnd);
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

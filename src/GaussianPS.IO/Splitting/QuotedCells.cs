using System.Runtime.CompilerServices;
using System.Text;
using Sylvan.Data.Csv;

namespace GaussianPS.IO;

/// <summary>The cells of a batch's quoted records, from Sylvan.Data.Csv.</summary>
internal sealed class QuotedCells(char delimiter) : IDisposable
{
    // A sound record that is one quoted cell has nothing outside its quotes, so any delimiter serves.
    private readonly char _delimiter = delimiter == Delimiters.None ? ',' : delimiter;
    private readonly StringBuilder _records = new();
    private char[] _buffer = [];
    private CsvDataReader? _parser;

    public int Count => _parser!.RowFieldCount - 1;

#if NET
    public Chars this[int cell] => _parser!.GetFieldSpan(cell + 1);
#else
    public Chars this[int cell] => _parser!.GetString(cell + 1);
#endif

    /// <summary>Hands the parser every quoted record of a batch, in a buffer that holds them all.</summary>
    [MethodImpl(Jit.Hot)]
    public void Load(RecordFramer batch)
    {
        // The parser takes its line end from the first that it sees, so an opening record shows it LF.
        // An empty cell before each record keeps it from taking a leading # for a comment.
        _records.Clear().Append(_delimiter).Append('\n');
        for (var k = 0; k < batch.Count; k++)
        {
            var frame = batch.Frames[k];
            if (frame.Kind == FrameKind.Quoted)
            {
                _records.Append(_delimiter).Append(batch.Text, frame.Start, frame.Length).Append('\n');
            }
        }

        const int LeastBuffer = 128;
        if (_buffer.Length < _records.Length + LeastBuffer)
        {
            _buffer = new char[_records.Length + (_records.Length / 4) + LeastBuffer];
        }

        var options = new CsvDataReaderOptions { HasHeaders = false, Delimiter = _delimiter, Comment = '\0' };
        Dispose();
        _parser = CsvDataReader.Create(new StringReader(_records.ToString()), _buffer, options);
        MoveNext();
    }

    public void MoveNext() => _parser!.Read();

    public void Dispose() => _parser?.Dispose();
}

using System.Runtime.CompilerServices;
using System.Text;

namespace GaussianPS.IO;

/// <summary>Writes the bytes that Export-Csv does: UTF-8, with each cell in quotes, and nothing for a null.</summary>
internal sealed class CsvWriter(Stream stream, char delimiter, bool hasMark) : IDisposable
{
    private const int BlockCharacters = 1 << 17;

    private readonly StreamWriter _writer = new(stream, new UTF8Encoding(hasMark), BlockCharacters);
    private char[] _text = new char[2 * BlockCharacters];
    private char[] _spare = new char[2 * BlockCharacters];
    private Task _writing = Task.CompletedTask;
    private int _length;

    [MethodImpl(Jit.Hot)]
    public void Write(Chars cell)
    {
        var (text, length) = (WithRoom((2 * cell.Length) + 3), _length);
        text[length++] = '"';
        foreach (var c in cell)
        {
            text[length++] = c;
            if (c == '"')
            {
                text[length++] = c;
            }
        }

        (text[length], text[length + 1], _length) = ('"', delimiter, length + 2);
    }

    public void WriteNull() => WithRoom(1)[_length++] = delimiter;

    public void WriteRow(IEnumerable<string> cells)
    {
        foreach (var cell in cells)
        {
            Write(cell);
        }

        EndRow();
    }

    /// <summary>The line end takes the place of the last delimiter.</summary>
    [MethodImpl(Jit.Hot)]
    public void EndRow()
    {
        var text = WithRoom(Environment.NewLine.Length);
        _length--;
        foreach (var c in Environment.NewLine)
        {
            text[_length++] = c;
        }

        if (_length >= BlockCharacters)
        {
            StartWriting();
        }
    }

    /// <summary>Writes all that is left. Disposing does not, since a full disk would fail a second time.</summary>
    public void Finish()
    {
        _writing.GetAwaiter().GetResult();
        _writer.Write(_text, 0, _length);
        _writer.Flush();
        _length = 0;
    }

    public void Dispose()
    {
        Task.WaitAny(_writing);
        stream.Dispose();
    }

    /// <summary>One block is written while the next is filled.</summary>
    private void StartWriting()
    {
        _writing.GetAwaiter().GetResult();
        var (block, length) = (_text, _length);
        (_text, _spare, _length) = (_spare, block, 0);
        _writing = Task.Run(() => _writer.Write(block, 0, length));
    }

    [MethodImpl(Jit.Inline)]
    private char[] WithRoom(int characters)
    {
        if (_length + characters > _text.Length)
        {
            Array.Resize(ref _text, 2 * (_length + characters));
        }

        return _text;
    }
}

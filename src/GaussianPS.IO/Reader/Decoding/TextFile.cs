using System.Text;

namespace GaussianPS.IO;

/// <summary>An open text file that can be read from its start as often as needed.</summary>
internal sealed class TextFile : IDisposable
{
    private const int BlockBytes = 1 << 16;

    private readonly Stream _stream;
    private readonly Encoding _encoding;
    private readonly int _markLength;

    /// <param name="stream">The bytes, which this object then owns.</param>
    /// <param name="encoding">The user's choice, or null to detect it. A byte-order mark outranks both.</param>
    public TextFile(Stream stream, Encoding? encoding)
    {
        _stream = stream;
        try
        {
            var head = Guard(ReadHead);
            OtherFormats.RefuseBytes(head);
            (_encoding, _markLength) = TextEncodings.Detect(head, encoding);
            OtherFormats.RefuseText(_encoding.GetString(head, _markLength, head.Length - _markLength));
        }
        catch
        {
            _stream.Dispose();
            throw;
        }
    }

    public int PercentRead => (int)Math.Min(100, 100 * _stream.Position / Math.Max(1, _stream.Length));

    public static TextFile Open(string path, Encoding? encoding) => new(Guard(() => OpenStream(path)), encoding);

    /// <summary>
    /// The ways in which .NET reports that a file failed. One that grows past a quota is an ArgumentException.
    /// </summary>
    public static bool IsFileFailure(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or NotSupportedException or ArgumentException;

    /// <summary>Runs a file operation, and turns its failure into our error.</summary>
    public static T Guard<T>(Func<T> operation)
    {
        try
        {
            return operation();
        }
        catch (Exception exception) when (exception is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new GaussianException(
                ErrorId.UnreadableFile, "The file does not exist. Check the path and the current location.", exception);
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw new GaussianException(
                ErrorId.UnreadableFile, $"The file cannot be read. {exception.Message}", exception);
        }
    }

    /// <summary>A reader at the start of the text. Any earlier one is spent.</summary>
    public TextReader Rewind()
    {
        _stream.Position = _markLength;
        var bufferSize = (int)Math.Min(BlockBytes, _stream.Length + 1);
        return new StreamReader(
            _stream, _encoding, detectEncodingFromByteOrderMarks: false, bufferSize, leaveOpen: true);
    }

    public void Dispose() => _stream.Dispose();

    // Sharing lets us read a file that a spreadsheet has open.
    private static FileStream OpenStream(string path) => Directory.Exists(path)
        ? throw new GaussianException(ErrorId.UnreadableFile, "This is a folder. Name the files in it, as with *.csv.")
        : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1);

    private byte[] ReadHead() => _stream.CanSeek
        ? new BinaryReader(_stream).ReadBytes((int)Math.Min(BlockBytes, _stream.Length + 1))
        : throw new GaussianException(
            ErrorId.UnreadableFile,
            "This is a pipe or a device. Save it to a file, or pipe it through ConvertFrom-Csv.");
}

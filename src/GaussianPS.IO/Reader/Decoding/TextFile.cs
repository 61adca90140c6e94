using System.Text;

namespace GaussianPS.IO;

/// <summary>An open text file that can be read from its start as often as needed.</summary>
internal sealed class TextFile : IDisposable
{
    /// <summary>What a byte becomes that does not fit the encoding.</summary>
    public const char Undecoded = '\uFFFD';

    public const string EncodingAdvice =
        "Give the file's encoding, as in -Encoding windows-1252, which is the one that Excel usually writes.";

    public const string MixedAdvice =
        "If the file is UTF-16, give -Encoding unicode. It may also change its encoding midway, as it can after >> in "
        + "Windows PowerShell 5.1. If so, write it again in one encoding.";

    private const int BlockBytes = 1 << 16;

    private readonly Stream _stream;

    /// <param name="stream">The bytes, which this object then owns.</param>
    /// <param name="encoding">The user's choice, or null for UTF-8. A byte-order mark outranks both.</param>
    /// <param name="isStrict">Whether a byte that does not fit ends the file, or spoils only its own cell.</param>
    public TextFile(Stream stream, Encoding? encoding, bool isStrict = false)
    {
        _stream = stream;
        try
        {
            OtherFormats.RefuseBytes(Guard(ReadSignature));
            var head = new char[Math.Min(BlockBytes / 4, stream.Length)];
            using var start = ReaderOf(encoding ?? Encoding.UTF8, obeysMark: true);
            OtherFormats.RefuseText(new string(head, 0, Guard(() => start.ReadBlock(head, 0, head.Length))));

            // A reader that meets a mark turns lenient, so strictness is added to the encoding that it has settled on.
            Encoding = (Encoding)start.CurrentEncoding.Clone();
            Encoding.DecoderFallback = isStrict ? DecoderFallback.ExceptionFallback : Encoding.DecoderFallback;
        }
        catch
        {
            _stream.Dispose();
            throw;
        }
    }

    public Encoding Encoding { get; }

    public int PercentRead => (int)Math.Min(100, 100 * _stream.Position / Math.Max(1, _stream.Length));

    public static TextFile Open(string path, Encoding? encoding, bool isStrict) =>
        new(Guard(() => OpenStream(path)), encoding, isStrict);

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
        catch (DecoderFallbackException exception)
        {
            const string Cause = "The file has a byte that does not fit its encoding, which is UTF-8 by default.";
            throw new GaussianException(
                ErrorId.UnreadableFile, $"{Cause} Its text would be passed on spoilt. {EncodingAdvice}", exception);
        }
        catch (Exception exception) when (IsFileFailure(exception))
        {
            throw new GaussianException(
                ErrorId.UnreadableFile, $"The file cannot be read. {exception.Message}", exception);
        }
    }

    /// <summary>A reader at the start of the text. Any earlier one is spent.</summary>
    public TextReader Rewind() => ReaderOf(Encoding, obeysMark: false);

    public void CopyTo(Stream copy)
    {
        _stream.Position = 0;
        _stream.CopyTo(copy, BlockBytes);
    }

    public void Dispose() => _stream.Dispose();

    private static FileStream OpenStream(string path) => Directory.Exists(path)
        ? throw new GaussianException(ErrorId.UnreadableFile, "This is a folder. Name the files in it, as with *.csv.")
        : FileBytes.Open(path);

    private StreamReader ReaderOf(Encoding encoding, bool obeysMark)
    {
        _stream.Position = 0;
        var bufferSize = (int)Math.Min(BlockBytes, _stream.Length + 1);
        return new StreamReader(_stream, encoding, obeysMark, bufferSize, leaveOpen: true);
    }

    private byte[] ReadSignature() => _stream.CanSeek
        ? new BinaryReader(_stream).ReadBytes(4)
        : throw new GaussianException(
            ErrorId.UnreadableFile,
            "This is a pipe or a device. Save it to a file, or pipe it through ConvertFrom-Csv.");
}

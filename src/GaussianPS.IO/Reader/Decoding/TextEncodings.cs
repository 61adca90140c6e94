using System.Text;

namespace GaussianPS.IO;

/// <summary>Tells a file's encoding from its first bytes.</summary>
internal static class TextEncodings
{
    public const string MixedAdvice =
        "The file may change its encoding midway, as it can after >> in Windows PowerShell 5.1. "
        + "If so, write it again in one encoding.";

    private const int Utf8CodePage = 65001;

    /// <summary>UTF-8, in which a byte that does not fit is read as Windows-1252.</summary>
    private static Encoding LenientUtf8 =>
        Encoding.GetEncoding(Utf8CodePage, EncoderFallback.ReplacementFallback, new Windows1252Fallback());

    /// <summary>
    /// Whether a line shows that it was written in another encoding than the file's. UTF-16 that is read as bytes has
    /// zeros, and bytes that are read as UTF-16 have a line end packed into one character with its neighbour.
    /// </summary>
    public static bool IsMisdecoded(string line)
    {
        static bool IsLineEnd(int half) => half is '\r' or '\n';
        static bool Pairs(int half, int other) => IsLineEnd(half) && (IsLineEnd(other) || other is >= '0' and <= '9');

        return line.Any(c => c == '\0' || Pairs(c >> 8, c & 0xFF) || Pairs(c & 0xFF, c >> 8));
    }

    /// <summary>The encoding, and the length of the byte-order mark.</summary>
    public static (Encoding Encoding, int MarkLength) Detect(byte[] head, Encoding? chosen) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (LenientUtf8, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
        _ => (chosen ?? Utf16(head) ?? (IsWindows1252(head) ? Windows1252Fallback.Encoding : LenientUtf8), 0),
    };

    /// <summary>Digits and delimiters are ASCII, so in UTF-16 their other byte is 0.</summary>
    private static Encoding? Utf16(byte[] head)
    {
        if (Array.IndexOf(head, (byte)0) < 0)
        {
            return null;
        }

        var (zerosFirst, zerosSecond) = (0, 0);
        for (var k = 0; k + 1 < head.Length; k += 2)
        {
            zerosFirst += head[k] == 0 && head[k + 1] != 0 ? 1 : 0;
            zerosSecond += head[k] != 0 && head[k + 1] == 0 ? 1 : 0;
        }

        var likelier = zerosSecond > zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
        return Math.Abs(zerosFirst - zerosSecond) > head.Length / 10 ? likelier : null;
    }

    /// <summary>
    /// Lenient UTF-8 reads Windows-1252 too, except where two of its bytes form a UTF-8 character by chance, as a sharp
    /// s and a closing quote do. Chance does not form accented Latin letters, and forms few characters of any kind.
    /// </summary>
    private static bool IsWindows1252(byte[] head)
    {
        // Sound UTF-8 may hold the usual U+FFFD, so a noncharacter stands for each stray byte.
        const char Undecoded = '\uFFFF';
        var marking = new DecoderReplacementFallback($"{Undecoded}");
        var text = Encoding.GetEncoding(Utf8CodePage, EncoderFallback.ReplacementFallback, marking).GetString(head);
        if (text.IndexOf(Undecoded) < 0)
        {
            return false;
        }

        var strayBytes = text.Count(c => c == Undecoded);
        var decoded = text.Count(c => c > '\u007F') - strayBytes;
        var hasAccent = text.Any(c => c is >= '\u00C0' and <= '\u017F');
        return strayBytes > Math.Max(1, decoded) && !hasAccent;
    }
}

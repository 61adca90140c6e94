using System.Text;

namespace GaussianPS.Input;

/// <summary>Tells a file's encoding from its first bytes, or that it is not text.</summary>
internal static class TextEncodings
{
    private const int Utf8CodePage = 65001;

    /// <summary>The encoding, and the length of the byte-order mark.</summary>
    public static (Encoding Encoding, int MarkLength) Detect(byte[] head, Encoding? chosen)
    {
        (Encoding Encoding, int MarkLength) found = head switch
        {
            [0x50, 0x4B, 0x03, 0x04, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new GaussianException(
                ErrorId.UnreadableFile, "This is a workbook (.xlsx, .xls) or an archive, not text. Save the sheet as CSV and read that."),
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (chosen ?? Guess(head), 0),
        };

        return IsText(found.Encoding.GetString(head, found.MarkLength, head.Length - found.MarkLength))
            ? found
            : throw new GaussianException(
                ErrorId.UnreadableFile, "The file is binary, not text. Save the table as CSV, or give the right -Encoding if it is text.");
    }

    private static Encoding Guess(byte[] head)
    {
        // Digits and delimiters are ASCII, so in UTF-16 their other byte is 0.
        var (zerosFirst, zerosSecond) = (0, 0);
        for (var k = 0; k + 1 < head.Length; k += 2)
        {
            zerosFirst += head[k] == 0 && head[k + 1] != 0 ? 1 : 0;
            zerosSecond += head[k] != 0 && head[k + 1] == 0 ? 1 : 0;
        }

        if (Math.Abs(zerosFirst - zerosSecond) > head.Length / 10)
        {
            return zerosSecond > zerosFirst ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        return IsUtf8(head)
            ? Encoding.GetEncoding(Utf8CodePage, EncoderFallback.ReplacementFallback, new Windows1252Fallback())
            : Windows1252Fallback.Encoding;
    }

    private static bool IsUtf8(byte[] head)
    {
        try
        {
            // Without a flush, a character cut off at the end is no fault.
            new UTF8Encoding(false, throwOnInvalidBytes: true).GetDecoder().GetCharCount(head, 0, head.Length, flush: false);
            return true;
        }
        catch (DecoderFallbackException)
        {
            return false;
        }
    }

    // A stray control character spoils its own row only. Binary data has one in ten bytes or more.
    private static bool IsText(string head)
    {
        var controls = 0;
        foreach (var c in head)
        {
            controls += c < ' ' && c is not ('\t' or '\n' or '\r' or '\f' or '\u001B' or '\u001E' or '\u001F') ? 1 : 0;
        }

        return controls <= 1 + (head.Length / 25);
    }
}

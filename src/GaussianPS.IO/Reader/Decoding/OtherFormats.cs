namespace GaussianPS.IO;

/// <summary>Recognises files that are not tables of text, to say what they are and how to read them.</summary>
internal static class OtherFormats
{
    public static void RefuseBytes(byte[] head)
    {
        if (head is [0x50, 0x4B, 0x03, 0x04, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw Unreadable(
                "This is a workbook (.xlsx, .xls) or an archive, not text. Save the sheet as CSV and read that.");
        }

        if (head is [0x1F, 0x8B, ..])
        {
            throw Unreadable(
                "The file is compressed with gzip. Unpack it, or pipe it in with: gzip -dc FILE | ConvertFrom-Csv");
        }
    }

    public static void RefuseText(string head)
    {
        if (IsBinary(head))
        {
            throw Unreadable(
                $"The file seems to be binary. If it is, save the table as CSV. {TextFile.MixedAdvice}");
        }

        // {3, 4} and [3, 4] are pairs, so only a key in quotes shows JSON.
        var start = head.Substring(0, Math.Min(head.Length, 100));
        var opening = string.Concat(start.Split([' ', '\t', '\r', '\n']));
        if (opening is ['{', '"', ..] or ['[', '{', '"', ..])
        {
            throw Unreadable(
                "The file is JSON or JSON Lines, not a table. Pipe it in with: Get-Content FILE | ConvertFrom-Json");
        }

        if (opening.StartsWith("<Objs", StringComparison.Ordinal))
        {
            throw Unreadable("The file is CLIXML, not a table. Pipe it in with: Import-Clixml FILE");
        }
    }

    // A stray control character spoils its own row only. Binary data has one in ten bytes or more.
    private static bool IsBinary(string head)
    {
        var controls = 0;
        foreach (var c in head)
        {
            controls += c < ' ' && c is not ('\t' or '\n' or '\r' or '\f' or '\u001B' or '\u001E' or '\u001F') ? 1 : 0;
        }

        return controls > 1 + (head.Length / 25);
    }

    private static GaussianException Unreadable(string message) => new(ErrorId.UnreadableFile, message);
}

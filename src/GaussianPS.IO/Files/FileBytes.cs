namespace GaussianPS.IO;

/// <summary>Looks at the bytes of files, which other programs may have open.</summary>
internal static class FileBytes
{
    private const int BlockBytes = 1 << 16;

    /// <summary>Sharing lets us read a file that a spreadsheet has open.</summary>
    public static FileStream Open(string path) => Patience.Try(() =>
        new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 1));

    public static bool AreEqual(string path, string other)
    {
        using FileStream first = Open(path), second = Open(other);
        var (these, those) = (new byte[BlockBytes], new byte[BlockBytes]);
        for (var isEqual = first.Length == second.Length; isEqual;)
        {
            var count = Fill(first, these);

            // Past the count, both buffers hold the rest of an earlier block, which was equal.
            isEqual = count == Fill(second, those) && these.SequenceEqual(those);
            if (count == 0)
            {
                return isEqual;
            }
        }

        return false;
    }

    /// <summary>Whether the file reads alike in UTF-8 and in any old code page. The zeros of UTF-16 do not.</summary>
    public static bool IsAscii(string path)
    {
        using var file = Open(path);
        var block = new byte[BlockBytes];
        for (var count = Fill(file, block); count > 0; count = Fill(file, block))
        {
            if (Array.FindIndex(block, 0, count, b => b is 0 or > 127) >= 0)
            {
                return false;
            }
        }

        return true;
    }

    public static bool StartsWithMark(string path)
    {
        using var file = Open(path);
        var start = new byte[4];
        Fill(file, start);
        return start is [0xEF, 0xBB, 0xBF, _] or [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF];
    }

    private static int Fill(Stream file, byte[] block)
    {
        var count = 0;
        while (count < block.Length && file.Read(block, count, block.Length - count) is > 0 and var more)
        {
            count += more;
        }

        return count;
    }
}

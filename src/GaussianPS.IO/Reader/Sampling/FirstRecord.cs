namespace GaussianPS.IO;

/// <summary>The top of a file that need not be a table at all.</summary>
internal static class FirstRecord
{
    /// <summary>The cells of the first record that is not blank. A file without text has none.</summary>
    public static string[] Of(string path, char delimiter)
    {
        using var text = new StreamReader(FileBytes.Open(path));
        using var records = new RecordReader(text, delimiter, new SplitLimits(), joins: null, CancellationToken.None);
        while (records.Read(new AlignedCutter(0, _ => false)))
        {
            if (Line.From(records) is { IsBlank: false } line)
            {
                return line.Cells;
            }
        }

        return [];
    }
}

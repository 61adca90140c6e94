namespace GaussianPS.IO;

/// <summary>The sizes that splitting works with. Tests make them tiny, to reach every edge.</summary>
/// <param name="Characters">The most characters in a record.</param>
/// <param name="Cells">The most cells in a record.</param>
/// <param name="Buffer">How many characters are read at a time. It never changes a result.</param>
internal sealed record SplitLimits(
    int Characters = Limits.RowCharacters, int Cells = Limits.RowCells, int Buffer = 1 << 15)
{
    /// <summary>The limits for a table with these columns. One of expansions has room for longer rows.</summary>
    public SplitLimits For(string[] names)
    {
        var holdsExpansions = Array.Exists(names, name => Array.IndexOf(KnownWords.LongColumns, name) >= 0);
        return holdsExpansions ? this with { Characters = Limits.ExpansionRowCharacters } : this;
    }
}

namespace GaussianPS.IO;

/// <summary>Where a cell stands in its line: from Start up to, but not including, End.</summary>
internal readonly record struct Extent(int Start, int End, bool IsQuoted = false)
{
    public int Length => End - Start;

    public bool Overlaps(Extent other) => Start < other.End && other.Start < End;

    public Extent Through(Extent last) => new(Start, last.End);

    /// <summary>The cell's text, without any quotes.</summary>
    public Chars In(Chars line) =>
        IsQuoted ? line.Slice(Start + 1, Length - 2).ToString().Replace("\"\"", "\"") : line.Slice(Start, Length);
}

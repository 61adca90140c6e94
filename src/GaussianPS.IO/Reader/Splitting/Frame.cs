namespace GaussianPS.IO;

internal enum FrameKind
{
    /// <summary>One line in which no cell is quoted.</summary>
    Plain,

    /// <summary>One line with each cell in quotes and no quote or delimiter within, as most saved rows are.</summary>
    Enclosed,

    /// <summary>Any other sound record with a quoted cell, which may hold line ends.</summary>
    Quoted,

    /// <summary>The first line of a record whose quote does not close before a delimiter.</summary>
    BrokenQuote,

    /// <summary>The start of a record with too many characters.</summary>
    TooLong,

    /// <summary>A record with too many cells.</summary>
    TooWide,
}

/// <summary>Where one record stands in the buffer, without its line end, and on which lines of the file.</summary>
internal readonly record struct Frame(FrameKind Kind, int Start, int Length, long Line, int LineCount = 1);

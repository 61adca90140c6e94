namespace GaussianPS.IO;

/// <summary>Where the lines of a file may be joined. Only a value that is read can go on in the next line.</summary>
/// <param name="FirstLine">The first line that can be a row. Titles are never joined.</param>
/// <param name="ReadColumns">The columns that are read, or null if all are.</param>
internal sealed record JoinRule(long FirstLine, int[]? ReadColumns = null)
{
    /// <summary>Whether the header is underlined, as in a program's view, which wraps long cells.</summary>
    public bool IsView { get; init; }

    /// <summary>Whether that view is one of this module's, which never leaves a row's label blank.</summary>
    public bool IsOwnView { get; init; }

    public bool Reads(int column) => ReadColumns is null || Array.IndexOf(ReadColumns, column) >= 0;
}

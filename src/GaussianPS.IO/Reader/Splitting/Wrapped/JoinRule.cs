namespace GaussianPS.IO;

/// <summary>Whether a line is the rest of the record above it. A guess refuses both lines.</summary>
internal enum Join
{
    Apart,
    Joined,
    ByGuess,
}

/// <summary>A record that may go on in the lines below it.</summary>
internal interface IWrapped
{
    /// <summary>The record with all that has been added, as one line.</summary>
    string Text { get; }

    Join Judge(string next);

    void Add(string next);
}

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

    /// <summary>The record that starts with a line, ready to judge the lines below it.</summary>
    public IWrapped Start(string line, char delimiter, AlignedCutter cutter, int mostCharacters) =>
        IsView && cutter.IsByPosition
            ? new WrappedCells(line, cutter, this, mostCharacters)
            : new WrappedLine(line, delimiter, cutter, this, mostCharacters);
}

namespace GaussianPS.IO;

/// <summary>Whether a line is the rest of the record above it, and whether that is a guess to warn of.</summary>
internal enum Join
{
    Apart,
    ApartByGuess,
    Joined,
    JoinedByGuess,
}

/// <summary>A record that may go on in the lines below it.</summary>
internal interface IWrapped
{
    /// <summary>The record with all that has been added, as one line.</summary>
    string Text { get; }

    Join Judge(string next);

    void Add(string next);
}

/// <summary>What the pieces of a broken number look like.</summary>
internal static class Fragments
{
    /// <summary>No view wraps a cell that is shorter. Our narrowest column of values has 14 characters.</summary>
    public const int LeastLength = 12;

    /// <summary>A line is broken once it would reach the last column of a window of 80.</summary>
    public const int Window = 79;

    public static bool IsOfNumber(string piece) =>
        piece.Length > 0 && piece.All(c => TextCursor.IsDigit(c) || "+-*()EIijw ".Contains(c));

    /// <summary>Whether the piece is a number that still lacks its second term.</summary>
    public static bool EndsInSign(string piece) => piece.TrimEnd() is [_, .., '+' or '-'];

    /// <summary>Windows of 80 and of 120 columns are the usual ones. Some hosts leave the last column empty.</summary>
    public static bool IsWindowEdge(int column) => column is 79 or 80 or 119 or 120;
}

namespace GaussianPS.IO;

/// <summary>A record that may go on in the lines below it.</summary>
internal interface IWrapped
{
    /// <summary>The record with all that has been added, as one line.</summary>
    string Text { get; }

    /// <summary>Whether the line that was last turned down could be a continuation after all.</summary>
    bool IsInDoubt { get; }

    /// <summary>Adds the next line if it continues the record.</summary>
    bool TryAdd(string next);
}

/// <summary>What the pieces of a broken number look like.</summary>
internal static class Fragments
{
    /// <summary>No view wraps a cell that is shorter. Our narrowest column of values has 14 characters.</summary>
    public const int LeastLength = 12;

    public static bool IsOfNumber(string piece) =>
        piece.Length > 0 && piece.All(c => TextCursor.IsDigit(c) || "+-*()EIijw".Contains(c));

    /// <summary>A view of one column shows nothing of a break, except that the line fills a usual window.</summary>
    public static bool FillsWindow(Chars line) =>
        line.Length is 79 or 80 or 119 or 120 && line.IndexOf(' ') < 0 && TextCursor.IsDigit(line[line.Length - 1]);
}

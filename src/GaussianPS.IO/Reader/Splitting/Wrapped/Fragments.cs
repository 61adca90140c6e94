namespace GaussianPS.IO;

/// <summary>What the pieces of a broken number look like.</summary>
internal static class Fragments
{
    public static bool IsOfNumber(string piece) =>
        piece.Length > 0 && piece.All(c => TextCursor.IsDigit(c) || KnownWords.NumberMarks.Contains(c));

    /// <summary>Whether the piece is a number that still lacks its second term.</summary>
    public static bool EndsInSign(string piece) => piece.TrimEnd() is [_, .., '+' or '-'];
}

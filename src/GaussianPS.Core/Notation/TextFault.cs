namespace GaussianPS;

internal enum TextFaultKind
{
    Invalid,
    Missing,
    NotAnInteger,
    PrecisionLost,
    Ambiguous,
    TooLarge,
}

/// <summary>Why text could not be read. The parsers return one instead of throwing.</summary>
/// <param name="Kind">The kind of fault.</param>
/// <param name="Position">The index of the character where it went wrong.</param>
/// <param name="Advice">The cause and the fix, in whole sentences.</param>
internal sealed record TextFault(TextFaultKind Kind, int Position, string Advice)
{
    /// <summary>A fault in a number that did not arrive as text.</summary>
    public static TextFault WithoutText(TextFaultKind kind, string advice) => new(kind, -1, advice);

    public string Describe(string text)
    {
        var place = Position >= text.Length ? "at its end" : $"at character {Position + 1}";
        var hasPlace = Kind != TextFaultKind.Missing && Position >= 0;
        return hasPlace ? $"Cannot read {Excerpt.Quote(text, Position)} {place}. {Advice}" : Advice;
    }
}

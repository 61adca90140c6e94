using System.Globalization;

namespace GaussianPS;

/// <summary>What a caller may decide about reading text.</summary>
/// <param name="Culture">Settles whether 1,000 is one or a thousand. Null leaves it ambiguous.</param>
/// <param name="MaxDigits">The most digits that a part may have.</param>
internal sealed record TextRules(NumberFormatInfo? Culture = null, int MaxDigits = int.MaxValue)
{
    public static TextRules Default { get; } = new();

    public Ring Ring { get; init; } = Ring.Gaussian;

    /// <summary>Stops the conversion of a long number.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Whether (120,250) is known to be a pair, and not one number with a group mark.</summary>
    public bool ParenthesesHoldPairs { get; init; }

    public bool IsDecimalMark(char mark) => Culture?.NumberDecimalSeparator == mark.ToString();

    public bool IsGroupMark(char mark) => Culture?.NumberGroupSeparator == mark.ToString();

    /// <summary>Whether the culture writes 12,34,567, as India does.</summary>
    public bool GroupsInTwos => Culture?.NumberGroupSizes is [3, 2, ..];
}

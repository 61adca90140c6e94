namespace GaussianPS.Input;

/// <summary>Reads the <c>Digits</c> text of an expansion.</summary>
internal static class DigitsReader
{
    private const string Advice = "Give digits in quotes, such as '[-i 0 1]', or records from Get-GaussianExpansion.";

    public static Field Field { get; } = Field.Named(["Digits"], Advice) with
    {
        CouldBe = text => DigitText.Read(text, out _) is null,
        HasParts = false,
    };

    public static GaussianExpansion Read(object? cell) => CellReader.Unwrap(cell) switch
    {
        string text => DigitText.Read(text, out var digits) is { } fault ? throw GaussianException.From(fault, text) : new GaussianExpansion(digits),
        null or DBNull => throw new GaussianException(ErrorId.MissingValue, "The digits are missing. Write [] for the expansion of 0."),
        var other => throw new GaussianException(ErrorId.InvalidGaussianInteger, $"Digits are text, not an object of type {other.GetType().Name}. {Advice}"),
    };
}

using System.Collections;

namespace GaussianPS.Input;

/// <summary>Turns one object into a number, exactly or not at all. It never lets PowerShell convert, because that rounds.</summary>
internal sealed class CellReader(TextRules rules)
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".xlsx"];
    private static readonly Field NestedValue = ValueFields.Gaussian();

    public CellReader()
        : this(DefaultRules)
    {
    }

    public static TextRules DefaultRules { get; } = new(MaxDigits: Limits.PartDigits);

    public TextRules Rules => rules;

    /// <summary>The reader for a column that has shown that its parentheses hold pairs.</summary>
    public CellReader ForPairs() => new(rules with { ParenthesesHoldPairs = true });

    public static object? Unwrap(object? cell) => cell is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : cell;

    public static bool IsBlank(object? cell) => Unwrap(cell) switch
    {
        string text => TextCursor.IsBlank(text),
        null or DBNull => true,
        _ => false,
    };

    /// <summary>Whether the object has named columns, rather than being one value or a mistake for one.</summary>
    public static bool HasColumns(object? item) => Unwrap(item) switch
    {
        PSObject bag => !IsSerializedNumber(bag),
        null or IConvertible or GaussianInteger or Complex or IList => false,
        var other => !ExactNumber.IsNumber(other),
    };

    public GaussianInteger ReadValue(object? cell) => Unwrap(cell) switch
    {
        string text => ValueParser.Read(text, Rules, out var value) is { } fault ? throw Refusal(fault, text) : new GaussianInteger(value),
        GaussianInteger value => new GaussianInteger(Limits.Check(value.Real), Limits.Check(value.Imaginary)),
        Complex value => new GaussianInteger(FromNumber(value.Real), FromNumber(value.Imaginary)),
        IList => throw new GaussianException(
            ErrorId.InvalidGaussianInteger, "A list here could be one pair or several values. Write a pair as 3+4i, and pipe several values one by one."),
        _ when HasColumns(cell) => ReadNested(PSObject.AsPSObject(cell)),
        _ => ReadInteger(cell),
    };

    public BigInteger ReadInteger(object? cell) => Unwrap(cell) switch
    {
        null or DBNull => throw new GaussianException(ErrorId.MissingValue, "The value is missing. Write 0 if that is what you mean."),
        string text => Parse(text),
        double or decimal when TypedText(cell) is { } typed => Parse(typed),
        var number when ExactNumber.IsNumber(number) => Limits.Check(FromNumber(number)),
        GaussianInteger or Complex => ReadValue(cell) is { Imaginary.IsZero: true } value
            ? value.Real
            : throw new GaussianException(ErrorId.NotAnInteger, "Only a plain integer fits here, but this value has an imaginary part."),
        PSObject bag when IsSerializedNumber(bag) => Parse(bag.ToString()),
        var other => throw NotANumber(other),
    };

    /// <summary>Reads the n of a set.</summary>
    public int ReadN(object? cell, int limit = int.MaxValue, string advice = "")
    {
        var n = IsBlank(cell) ? throw new GaussianException(ErrorId.MissingValue, "n is missing. Give an integer from 0 up.") : ReadInteger(cell);
        return n.Sign < 0 ? throw new GaussianException(ErrorId.NegativeN, $"n is {ValueText.Shortened(n, 30)}, but the sets start at n = 0.")
            : n > limit ? throw new GaussianException(ErrorId.InputTooLarge, $"n is {ValueText.Shortened(n, 30)}, but the limit is {Limits.Text(limit)}.{advice}")
            : (int)n;
    }

    /// <summary>
    /// PowerShell turns a long bare argument into a double, but keeps the typed digits on its wrapper. Literals that
    /// only PowerShell can read, such as 5d or 1.5kb, are left to their value.
    /// </summary>
    private static string? TypedText(object? cell) =>
        cell is PSObject wrapper && wrapper.ToString() is [.., var last] text && !char.IsLetter(last) && text != new PSObject(wrapper.BaseObject).ToString()
            ? text
            : null;

    // A job or CLIXML turns a BigInteger into a property bag whose text stays exact.
    private static bool IsSerializedNumber(PSObject bag) =>
        bag.Properties["IsPowerOfTwo"] is not null && bag.TypeNames.Contains("Deserialized.System.Numerics.BigInteger");

    private static BigInteger FromNumber(object number) =>
        ExactNumber.Read(number, out var integer) is { } fault ? throw GaussianException.From(fault, "") : integer;

    private static GaussianException NotANumber(object cell) => new(ErrorId.InvalidGaussianInteger, cell switch
    {
        PSObject bag when bag.Properties["IsPowerOfTwo"] is not null =>
            "This was a BigInteger, but ConvertTo-Json left out its digits. Turn it into text before you export it.",
        IList => "A list stands where one integer should be. Give one integer.",
        _ => $"An object of type {PSObject.AsPSObject(cell).BaseObject.GetType().Name} is not a number. Give an integer, or text such as 3+4i.",
    });

    private static GaussianException Refusal(TextFault fault, string text) => GaussianException.From(
        TableExtensions.Any(extension => text.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
            ? fault with { Advice = "It looks like the name of a file. Use -Path to read a file." }
            : fault,
        text);

    private BigInteger Parse(string text) =>
        ValueParser.ReadInteger(text, Rules, out var integer) is { } fault ? throw GaussianException.From(fault, text) : integer;

    /// <summary>JSON and CLIXML store a value as an object with its two parts.</summary>
    private GaussianInteger ReadNested(PSObject cell)
    {
        var (names, read) = ObjectColumns.Of(cell);
        return NestedValue.Candidates(names) is [{ Second: { } second } slot]
            ? new GaussianInteger(ReadInteger(read(slot.First)), ReadInteger(read(second)))
            : throw NotANumber(cell);
    }
}

using System.Collections;

namespace GaussianPS.Input;

/// <summary>
/// Turns one object into a number, exactly or not at all. It never lets PowerShell convert, because that rounds.
/// </summary>
/// <param name="rules">How text is read, and in which ring.</param>
/// <param name="otherRingAdvice">What to tell a user who gives a value of the other ring.</param>
internal sealed class CellReader(TextRules rules, string otherRingAdvice = "")
{
    private static readonly string[] TableExtensions = [".csv", ".tsv", ".txt", ".xlsx"];

    public CellReader()
        : this(DefaultRules)
    {
    }

    public static TextRules DefaultRules { get; } = new(MaxDigits: Limits.PartDigits);

    public TextRules Rules => rules;

    /// <inheritdoc cref="Field.FileReader"/>
    public string FileReader { get; init; } = "-Path";

    public Ring Ring => rules.Ring;

    /// <summary>The reader for a column that has shown that its parentheses hold pairs.</summary>
    public CellReader ForPairs() => new(rules with { ParenthesesHoldPairs = true }, otherRingAdvice);

    public Parts ReadValue(object? cell) => Cells.Unwrap(cell) switch
    {
        string text => ValueParser.Read(text, rules, out var value) is { } fault ? throw Refusal(fault, text) : value,
        var item when RingObjects.AsValue(item) is var (ring, parts) =>
            ring == Ring ? new Parts(Limits.Check(parts.A), Limits.Check(parts.B)) : throw OtherRing(),
        Complex when Ring != Ring.Gaussian => throw OtherRing(),
        Complex value => new Parts(FromNumber(value.Real), FromNumber(value.Imaginary)),
        IList => throw new GaussianException(
            ErrorId.InvalidGaussianInteger,
            "A list here could be one pair or several values. "
            + $"Write a pair as {Ring.Example}, and pipe several values one by one."),
        _ when Cells.HasColumns(cell) => ReadNested(PSObject.AsPSObject(cell)),
        _ => new Parts(ReadInteger(cell), 0),
    };

    /// <summary>The value, or null for a cell that holds none.</summary>
    public Parts? TryReadValue(object? cell) => Cells.Unwrap(cell) is string text
        ? ValueParser.Read(text, rules, out var value) is null ? value : null
        : TryRead(cell, ReadValue);

    /// <summary>The integer, or null for a cell that holds none.</summary>
    public BigInteger? TryReadInteger(object? cell) => Cells.Unwrap(cell) is string text
        ? ValueParser.ReadInteger(text, rules, out var integer) is null ? integer : null
        : TryRead(cell, ReadInteger);

    public BigInteger ReadInteger(object? cell) => Cells.Unwrap(cell) switch
    {
        null or DBNull => throw new GaussianException(
            ErrorId.MissingValue, "The value is missing. Write 0 if that is what you mean."),
        string text => Parse(text),
        double or decimal when Cells.TypedText(cell) is { } typed => Parse(typed),
        var number when ExactNumber.IsNumber(number) => Limits.Check(FromNumber(number)),
        GaussianInteger or EisensteinInteger or Complex => FirstPartAlone(ReadValue(cell)),
        PSObject bag when Cells.IsSerializedNumber(bag) => Parse(bag.ToString()),
        var other => throw NotANumber(other),
    };

    /// <summary>Reads the n of a set.</summary>
    public int ReadN(object? cell, int limit = int.MaxValue, string advice = "")
    {
        if (Cells.IsBlank(cell))
        {
            throw new GaussianException(ErrorId.MissingValue, "n is missing. Give an integer from 0 up.");
        }

        var n = ReadInteger(cell);
        if (n.Sign < 0)
        {
            throw new GaussianException(
                ErrorId.NegativeN, $"n is {ValueText.Shortened(n, 30)}, but the sets start at n = 0.");
        }

        return n <= limit ? (int)n : throw new GaussianException(
            ErrorId.InputTooLarge,
            $"n is {ValueText.Shortened(n, 30)}, but the limit is {Limits.Text(limit)}.{advice}");
    }

    /// <summary>Refuses one of our own values or records if it belongs to the other ring.</summary>
    public void CheckRing(PSObject item)
    {
        if (RingObjects.RingOf(item) == Ring.Other)
        {
            throw OtherRing();
        }
    }

    public GaussianException OtherRing() =>
        new(ErrorId.InvalidGaussianInteger, $"This is {Ring.Other.Name}, not {Ring.Name}. {otherRingAdvice}".TrimEnd());

    private static T? TryRead<T>(object? cell, Func<object?, T> read)
        where T : struct
    {
        // A whole column may be empty or hold prices, and an exception takes longer than all else that a row needs.
        var isInexact = cell is double or float or decimal && ExactNumber.Read(cell, out _) is not null;
        try
        {
            return isInexact || Cells.IsBlank(cell) ? null : read(cell);
        }
        catch (GaussianException)
        {
            return null;
        }
    }

    private static BigInteger FromNumber(object number) =>
        ExactNumber.Read(number, out var integer) is { } fault ? throw GaussianException.From(fault, "") : integer;

    private BigInteger FirstPartAlone(Parts value) => value.B.IsZero ? value.A : throw new GaussianException(
        ErrorId.NotAnInteger, $"Only a plain integer fits here, but this value has a multiple of {Ring.Unit}.");

    private GaussianException NotANumber(object cell) => new(ErrorId.InvalidGaussianInteger, cell switch
    {
        _ when JsonText.LostDigits(cell) =>
            "This was a BigInteger, but ConvertTo-Json left out its digits. Turn it into text before you export it.",
        IList => "A list stands where one integer should be. Give one integer.",
        _ => $"An object of type {PSObject.AsPSObject(cell).BaseObject.GetType().Name} is not a number. "
            + $"Give an integer, or text such as {Ring.Example}.",
    });

    private GaussianException Refusal(TextFault fault, string text)
    {
        if (TableExtensions.Any(extension => text.EndsWith(extension, StringComparison.OrdinalIgnoreCase)))
        {
            fault = fault with { Advice = $"It looks like the name of a file. Use {FileReader} to read a file." };
        }
        else if (text.StartsWith("@{", StringComparison.Ordinal))
        {
            fault = fault with
            {
                Advice = "It is an object from JSON that Export-Csv has turned into text. Pipe the rows of "
                    + "ConvertFrom-Json straight to this cmdlet, and export its records instead.",
            };
        }
        else if (fault.Kind == TextFaultKind.Invalid && Ring.Other.HasUnit(text) && NumberLike.IsOf(Ring.Other, text))
        {
            fault = fault with { Advice = OtherRing().Message };
        }

        return GaussianException.From(fault, text);
    }

    private BigInteger Parse(string text) =>
        ValueParser.ReadInteger(text, rules, out var integer) is { } fault ? throw Refusal(fault, text) : integer;

    /// <summary>JSON and CLIXML store a value as an object with its two parts and its Text.</summary>
    private Parts ReadNested(PSObject cell)
    {
        CheckRing(cell);
        var (names, read) = ObjectColumns.Of(cell);
        var field = ValueFields.Of(Ring);

        // JSON keeps no type names, so only the names of its parts show an Eisenstein integer.
        if (field.IsOtherRing(names) || (Ring == Ring.Gaussian && names is ["A", "B"]))
        {
            throw OtherRing();
        }

        if (field.Candidates(names) is not [{ Second: { } second } slot])
        {
            throw NotANumber(cell);
        }

        if (JsonText.Of(names, read, rules) is not { } value)
        {
            return new Parts(ReadInteger(read(slot.First)), ReadInteger(read(second)));
        }

        var (a, b) = (TryReadInteger(read(slot.First)), TryReadInteger(read(second)));
        return JsonText.Agrees(a, value.A) && JsonText.Agrees(b, value.B) ? value : throw new GaussianException(
            ErrorId.AmbiguousColumns, "The value's Text differs from its parts. Correct both, or remove Text.");
    }
}

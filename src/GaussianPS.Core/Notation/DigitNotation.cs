using System.Text;

namespace GaussianPS;

/// <summary>
/// How one ring's expansions are written and read. Users store the list, so what it reads may only ever grow.
/// </summary>
/// <param name="Names">The digits as they are listed. A digit's code is its place here.</param>
/// <param name="Base">The base, in parentheses.</param>
/// <param name="Variants">Other spellings that are read, each with the one that it stands for.</param>
internal sealed record DigitNotation(string[] Names, string Base, (string Variant, string Usual)[] Variants)
{
    private string Advice =>
        $"The digits are {string.Join(", ", Names)}, with spaces between them, such as [{Names[4]} 0 1].";

    /// <summary>The sum written out as arithmetic, leading term first.</summary>
    public string Expression(int length, Func<int, int> codeAt)
    {
        var factors = Array.ConvertAll(Names, name => name.TrimStart('-').Replace("2", "^2"));
        var text = new StringBuilder();
        for (var power = length - 1; power >= 0; power--)
        {
            if (codeAt(power) is var code and not 0)
            {
                AppendSign(text, isNegative: Names[code][0] == '-');
                AppendTerm(text, factors[code], power);
            }
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    /// <exception cref="FormatException">The text is not a list of digits.</exception>
    public List<byte> Parse(string text) =>
        Read(text ?? throw new ArgumentNullException(nameof(text)), int.MaxValue, out var codes) is { } fault
            ? throw new FormatException(fault.Describe(text))
            : codes;

    /// <summary>
    /// Reads a list, with or without its brackets, split by spaces or commas. Returns null on success.
    /// </summary>
    /// <param name="text">The list, leading digit first.</param>
    /// <param name="mostDigits">The most digits that it may have.</param>
    /// <param name="codes">The digits, lowest power first.</param>
    public TextFault? Read(string text, int mostDigits, out List<byte> codes)
    {
        var cursor = new TextCursor(text);
        codes = [];
        OpenBrackets(cursor);
        while (cursor.Fault is null && !cursor.AtEnd)
        {
            if (codes.Count == mostDigits)
            {
                var advice = FormattableString.Invariant($"An expansion may have at most {mostDigits:N0} digits.");
                cursor.Fail(TextFaultKind.TooLarge, cursor.Position, advice);
            }

            codes.Add(TakeDigit(cursor));
        }

        codes.Reverse();
        return cursor.Fault;
    }

    private static void AppendSign(StringBuilder text, bool isNegative)
    {
        var (minus, plus) = text.Length == 0 ? ("-", "") : (" - ", " + ");
        text.Append(isNegative ? minus : plus);
    }

    private static void OpenBrackets(TextCursor cursor)
    {
        cursor.Trim();
        if (cursor.AtEnd)
        {
            cursor.Fail(TextFaultKind.Missing, 0, "The digits are empty. Write [] for the expansion of 0.");
        }
        else if (cursor.Peek() == '[' && cursor.Text[cursor.End - 1] != ']')
        {
            cursor.Fail(
                TextFaultKind.Invalid,
                cursor.End,
                "The closing ']' is missing, so the digits may have been cut short.");
        }
        else if (cursor.Take('['))
        {
            cursor.End--;
            cursor.Trim();
        }
    }

    private void AppendTerm(StringBuilder text, string factor, int power)
    {
        if (power == 0)
        {
            text.Append(factor);
            return;
        }

        if (factor != "1")
        {
            text.Append(factor).Append('*');
        }

        text.Append(Base);
        if (power > 1)
        {
            text.Append('^').Append(power);
        }
    }

    private byte TakeDigit(TextCursor cursor)
    {
        var start = cursor.Position;
        var isNegative = cursor.TakeSign() < 0;
        var symbol = cursor.TakeWord();
        foreach (var (variant, usual) in Variants)
        {
            symbol = symbol.Replace(variant, usual);
        }

        var code = symbol is ['-', ..] ? -1 : Array.IndexOf(Names, isNegative && symbol != "0" ? $"-{symbol}" : symbol);
        cursor.SkipSpaces();
        if (cursor.Peek() == ',' && cursor.Position + 1 < cursor.End)
        {
            cursor.Position++;
            cursor.SkipSpaces();
        }

        if (code < 0)
        {
            cursor.Fail(TextFaultKind.Invalid, start, Advice);
        }

        return (byte)code;
    }
}

using System.Globalization;

namespace GaussianPS;

/// <summary>
/// Reads a Gaussian integer. Spaces may stand between any two symbols, and a sum has at most one term of each kind:
/// <code>
/// value   = sum | [constructor] open (sum | pair) close
/// pair    = sum separator sum
/// sum     = [sign] term [sign [sign] term]
/// term    = product | "(" [sign] product ")" [[times] unit]
/// product = numeral [[times] unit] | unit [[times] numeral]
/// </code>
/// </summary>
internal sealed class ValueParser
{
    // Longer words stand before their prefixes. The last two are the double-struck and the italic i.
    private static readonly string[] Units = ["im", "i", "I", "j", "J", "%i", "E(4)", "\u2148", "\U0001D456"];
    private static readonly string[] Times = ["*", "\u00B7", "\u22C5", "\u00D7"];

    private readonly TextCursor _cursor;
    private readonly TextRules _rules;
    private readonly bool _isPart;

    // Converting a long numeral is slow, so it waits until the whole text has proved sound.
    private Term? _real;
    private Term? _imaginary;

    private ValueParser(string text, TextRules rules, bool isPart) => (_cursor, _rules, _isPart) = (new TextCursor(text), rules, isPart);

    private enum Role
    {
        Value,
        Real,
        Imaginary,
    }

    private string Advice => _isPart ? "Write an integer such as -12." : "Write a Gaussian integer such as 3+4i.";

    /// <summary>Reads a whole value. Returns null on success.</summary>
    public static TextFault? Read(string text, TextRules rules, out GaussianInteger value)
    {
        if (PlainText.TryReadValue(text, out var real, out var imaginary))
        {
            value = new GaussianInteger(real, imaginary);
            return null;
        }

        return new ValueParser(text, rules, isPart: false).Run(out value);
    }

    /// <summary>Reads a plain integer, such as one part of a value. Returns null on success.</summary>
    public static TextFault? ReadInteger(string text, TextRules rules, out BigInteger integer)
    {
        if (PlainText.TryReadInteger(text, out var word))
        {
            integer = word;
            return null;
        }

        var fault = new ValueParser(text, rules, isPart: true).Run(out var value);
        integer = value.Real;
        return fault;
    }

    private TextFault? Run(out GaussianInteger value)
    {
        value = TryReadValue() ? new GaussianInteger(_real?.ToInteger() ?? 0, _imaginary?.ToInteger() ?? 0) : default;
        return _cursor.Fault;
    }

    private bool TryReadValue()
    {
        _cursor.Trim();
        if (_cursor.AtEnd)
        {
            return _cursor.Fail(TextFaultKind.Missing, 0, "The value is empty. Write 0 if that is what you mean.");
        }

        if (!Brackets.TryOpen(_cursor, _rules, allowsPair: !_isPart, out var separator))
        {
            return false;
        }

        if (separator is not { } middle)
        {
            return TryReadSum(_isPart ? Role.Real : Role.Value, _cursor.Position, _cursor.End);
        }

        var end = _cursor.End;
        return TryReadSum(Role.Real, _cursor.Position, middle) && TryReadSum(Role.Imaginary, middle + 1, end);
    }

    private bool TryReadSum(Role role, int start, int end)
    {
        (_cursor.Position, _cursor.End) = (start, end);
        if (!TryReadTerm(role, TakeSign()))
        {
            return false;
        }

        // A second sign comes from interpolation, as in "3+-4i".
        if (TakeSign() is var sign and not 0 && !TryReadTerm(role, TakeSign() < 0 ? -sign : sign))
        {
            return false;
        }

        _cursor.SkipSpaces();
        return _cursor.AtEnd || Expected("the end of the value");
    }

    private bool TryReadTerm(Role role, int sign)
    {
        _cursor.SkipSpaces();
        var start = _cursor.Position;
        var isWrapped = _cursor.Take('(');
        var innerSign = isWrapped ? TakeSign() : 0;
        if (!TryScanProduct(out var numeral, out var hasUnit))
        {
            return false;
        }

        if (isWrapped && !_cursor.Take(')'))
        {
            return Expected("')'");
        }

        if (isWrapped && innerSign == 0 && !hasUnit)
        {
            return _cursor.Fail(TextFaultKind.Ambiguous, start, Brackets.NegativeAdvice);
        }

        if (isWrapped && !hasUnit && !TryTakeUnit(out hasUnit))
        {
            return false;
        }

        // Text such as "1.5x" is no number at all, which matters more than its fraction.
        _cursor.SkipSpaces();
        return _cursor.AtEnd || TextCursor.SignOf(_cursor.Peek()) != 0
            ? TryKeep(role, start, (sign < 0) != (innerSign < 0), numeral, hasUnit)
            : Expected("a sign or the end of the value");
    }

    private bool TryScanProduct(out Numeral numeral, out bool hasUnit)
    {
        _cursor.SkipSpaces();
        numeral = new Numeral(_cursor.Position, "1");
        hasUnit = _cursor.TakeAny(Units);
        var hasTimes = hasUnit && TakeTimes();
        return NumeralScanner.IsAtNumeral(_cursor)
            ? NumeralScanner.TryScan(_cursor, _rules, out numeral) && (hasUnit || TryTakeUnit(out hasUnit))
            : (hasUnit && !hasTimes) || Expected("a number");
    }

    private bool TryTakeUnit(out bool hasUnit)
    {
        var hasTimes = TakeTimes();
        hasUnit = _cursor.TakeAny(Units);
        return hasUnit || !hasTimes || Expected("i");
    }

    private bool TryKeep(Role role, int start, bool isNegative, Numeral numeral, bool hasUnit)
    {
        if (hasUnit && role != Role.Value)
        {
            return _cursor.Fail(TextFaultKind.NotAnInteger, start, "Only a plain integer fits here. Write it without i.");
        }

        var isImaginary = hasUnit || role == Role.Imaginary;
        ref var slot = ref isImaginary ? ref _imaginary : ref _real;
        if (slot is not null)
        {
            return _cursor.Fail(TextFaultKind.Invalid, start, $"This is a second {(isImaginary ? "imaginary" : "real")} part. {Advice}");
        }

        var isInteger = numeral.TryGetDigits(_cursor, _rules, out var digits);
        slot = new Term(isNegative, digits);
        return isInteger;
    }

    private int TakeSign()
    {
        _cursor.SkipSpaces();
        return _cursor.TakeSign();
    }

    private bool TakeTimes()
    {
        _cursor.SkipSpaces();
        var taken = _cursor.TakeAny(Times);
        _cursor.SkipSpaces();
        return taken;
    }

    private bool Expected(string expectation)
    {
        var found = _cursor.AtEnd ? "nothing" : Excerpt.Quote(_cursor.Peek().ToString());
        return _cursor.Fail(TextFaultKind.Invalid, _cursor.Position, $"Expected {expectation}, but found {found}. {Advice}");
    }

    private readonly record struct Term(bool IsNegative, string Digits)
    {
        public BigInteger ToInteger()
        {
            var magnitude = Digits.Length == 0 ? 0 : BigInteger.Parse(Digits, NumberStyles.None, CultureInfo.InvariantCulture);
            return IsNegative ? -magnitude : magnitude;
        }
    }
}

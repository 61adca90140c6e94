using System.Globalization;

namespace GaussianPS;

/// <summary>
/// Reads a Gaussian integer. Spaces may stand between any two symbols, and a sum has at most one term of each kind:
/// <code>
/// value = sum | [constructor] open (sum | pair) close
/// pair  = sum separator sum
/// sum   = [sign] term [sign [sign] term]
/// term  = numeral [[times] unit] | unit [[times] numeral]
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
        var numeral = new Numeral(start, "1");
        var hasUnit = _cursor.TakeAny(Units);
        var hasTimes = hasUnit && TakeTimes();
        if (NumeralScanner.IsAtNumeral(_cursor))
        {
            if (!NumeralScanner.TryScan(_cursor, _rules, out numeral))
            {
                return false;
            }

            if (!hasUnit)
            {
                hasTimes = TakeTimes();
                hasUnit = _cursor.TakeAny(Units);
                if (hasTimes && !hasUnit)
                {
                    return Expected("i");
                }
            }
        }
        else if (!hasUnit || hasTimes)
        {
            return Expected("a number");
        }

        // Text such as "1.5x" is no number at all, which matters more than its fraction.
        _cursor.SkipSpaces();
        if (!_cursor.AtEnd && TextCursor.SignOf(_cursor.Peek()) == 0)
        {
            return Expected("a sign or the end of the value");
        }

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
        slot = new Term(sign < 0, digits);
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

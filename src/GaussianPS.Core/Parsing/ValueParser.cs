namespace GaussianPS;

/// <summary>
/// Reads a value of a ring. Spaces may stand between any two symbols, and a sum has at most one term of each kind:
/// <code>
/// value   = sum | [constructor] open (sum | pair) close
/// pair    = sum separator sum
/// sum     = [sign] term [sign [sign] term]
/// term    = product | "(" [sign] product ")" [[times] unit]
/// product = numeral [[times] unit] | unit [[times] numeral]
/// </code>
/// Text that does not fit, and has <see cref="ArithmeticSigns"/>, goes to <see cref="ArithmeticParser"/>.
/// </summary>
internal sealed class ValueParser
{
    private readonly TextCursor _cursor;
    private readonly TextRules _rules;
    private readonly bool _isPart;

    // Converting a long numeral is slow, so it waits until the whole text has proved sound.
    private Term? _real;
    private Term? _imaginary;

    private ValueParser(string text, TextRules rules, bool isPart) =>
        (_cursor, _rules, _isPart) = (new TextCursor(text), rules, isPart);

    private enum Role
    {
        Value,
        Real,
        Imaginary,
    }

    private string Advice =>
        _isPart ? "Write an integer such as -12." : $"Write a value such as {_rules.Ring.Example}.";

    private string UnitAdvice => $"Only a plain integer fits here, but this has {_rules.Ring.Unit} in it.";

    /// <exception cref="FormatException">The text is not a value.</exception>
    public static Parts Parse(string text, TextRules rules) =>
        Read(text ?? throw new ArgumentNullException(nameof(text)), rules, out var value) is { } fault
            ? throw new FormatException(fault.Describe(text))
            : value;

    /// <summary>Reads a whole value. Returns null on success.</summary>
    public static TextFault? Read(string text, TextRules rules, out Parts value)
    {
        if (PlainText.TryReadValue(text, rules.Ring.Unit, out var first, out var second))
        {
            value = new Parts(first, second);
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

        var parser = new ValueParser(text, rules, isPart: true);
        var fault = parser.Run(out var value);
        integer = value.A;
        return fault ?? (value.B.IsZero ? null : new TextFault(TextFaultKind.NotAnInteger, 0, parser.UnitAdvice));
    }

    private TextFault? Run(out Parts value)
    {
        if (TryReadValue())
        {
            value = new Parts(ToInteger(_real), ToInteger(_imaginary));
            return null;
        }

        value = default;
        var (text, fault) = (_cursor.Text, _cursor.Fault!);
        if (ArithmeticSigns.AreCertain(text, _rules.Ring))
        {
            return ArithmeticParser.Read(text, _rules, out value);
        }

        // Any other kind of fault stands: (2)+3i is still ambiguous.
        if (_isPart || fault.Kind != TextFaultKind.Invalid || !ArithmeticSigns.AreLikely(text, _rules.Ring))
        {
            return fault;
        }

        // Of two faults, the one that came further saw more of what was meant.
        var other = ArithmeticParser.Read(text, _rules, out value);
        var isBetter = other is null || other.Kind == TextFaultKind.TooLarge || other.Position > fault.Position;
        return isBetter ? other : fault;
    }

    private BigInteger ToInteger(Term? term)
    {
        var magnitude = DecimalText.Parse(term?.Digits ?? "", _rules.Cancellation);
        return term is { IsNegative: true } ? -magnitude : magnitude;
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
        if (!TryReadTerm(role, _cursor.TakeSignAfterSpaces()))
        {
            return false;
        }

        // A second sign comes from interpolation, as in "3+-4i".
        var sign = _cursor.TakeSignAfterSpaces();
        if (sign != 0 && !TryReadTerm(role, _cursor.TakeSignAfterSpaces() < 0 ? -sign : sign))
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
        var innerSign = isWrapped ? _cursor.TakeSignAfterSpaces() : 0;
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
        hasUnit = _cursor.TakeAny(_rules.Ring.Units);
        var hasTimes = hasUnit && _cursor.TakeTimes();
        if (!NumeralScanner.IsAtNumeral(_cursor))
        {
            return (hasUnit && !hasTimes) || Expected("a number");
        }

        if (!NumeralScanner.TryScan(_cursor, _rules, out numeral))
        {
            return false;
        }

        var couldBeSquare = hasUnit && !hasTimes && numeral.Whole == "2" && _rules.Ring == Ring.Eisenstein;
        if (couldBeSquare)
        {
            return _cursor.Fail(
                TextFaultKind.Ambiguous, numeral.Start, "w2 could be the square of w, or twice w. Write w^2 or 2w.");
        }

        return hasUnit || TryTakeUnit(out hasUnit);
    }

    private bool TryTakeUnit(out bool hasUnit)
    {
        var hasTimes = _cursor.TakeTimes();
        hasUnit = _cursor.TakeAny(_rules.Ring.Units);
        return hasUnit || !hasTimes || Expected($"{_rules.Ring.Unit}");
    }

    private bool TryKeep(Role role, int start, bool isNegative, Numeral numeral, bool hasUnit)
    {
        if (hasUnit && role != Role.Value)
        {
            return _cursor.Fail(TextFaultKind.NotAnInteger, start, UnitAdvice);
        }

        var isImaginary = hasUnit || role == Role.Imaginary;
        ref var slot = ref isImaginary ? ref _imaginary : ref _real;
        if (slot is not null)
        {
            var kind = _rules.Ring == Ring.Gaussian ? "imaginary" : $"{_rules.Ring.Unit}";
            var advice = $"This is a second {(isImaginary ? kind : "real")} part. {Advice}";
            return _cursor.Fail(TextFaultKind.Invalid, start, advice);
        }

        var isInteger = numeral.TryGetDigits(_cursor, _rules, out var digits);
        slot = new Term(isNegative, digits);
        return isInteger;
    }

    private bool Expected(string expectation) => _cursor.Expected(expectation, Advice);

    private readonly record struct Term(bool IsNegative, string Digits);
}

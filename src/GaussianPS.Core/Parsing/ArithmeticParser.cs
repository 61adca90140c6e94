namespace GaussianPS;

/// <summary>
/// Reads exact arithmetic, such as (1+i)^20. It bounds the size, the nesting and the work before it computes:
/// <code>
/// sum     = product {sign product}
/// product = signed {[times] signed}
/// signed  = [sign] power
/// power   = atom [("^" | "**") signed]
/// atom    = digits [unit] | unit | "(" sum ")"
/// </code>
/// The times may be left out only in text with the unit, and where a parenthesis touches its neighbour.
/// </summary>
internal sealed class ArithmeticParser
{
    private const int MostDigits = 1_000_000;
    private const int MostCharacters = 20_000_000;
    private const int MostDepth = 100;

    // An operand that is too long to compute at once takes about a kilobyte until the whole text has been sized.
    private const int MostWaiting = 400_000;

    // The work may equal this many products of the greatest size: a few seconds.
    private const int MostProducts = 12;

    // Every unit of either ring has an order that divides this.
    private const int UnitOrder = 12;

    private static readonly double MostWork = MostProducts * Calculator.ProductWork(MostDigits * Math.Log(10, 2));

    private readonly TextCursor _cursor;
    private readonly Calculator _calculator;
    private readonly Ring _ring;
    private readonly int _mostDigits;
    private readonly bool _hasUnit;
    private double _workDone;
    private int _depth;
    private int _waiting;

    private ArithmeticParser(string text, TextRules rules)
    {
        (_cursor, _ring) = (new TextCursor(text), rules.Ring);
        _calculator = new Calculator(rules.Ring, rules.Cancellation);
        _mostDigits = Math.Min(rules.MaxDigits, MostDigits);
        _hasUnit = _ring.HasUnit(text);
    }

    /// <summary>Returns null on success.</summary>
    public static TextFault? Read(string text, TextRules rules, out Parts value)
    {
        var parser = new ArithmeticParser(text, rules);
        value = parser.Run() ?? default;
        return parser._cursor.Fault;
    }

    private Parts? Run()
    {
        var sum = _cursor.End <= MostCharacters ? Sum() : TooLarge("The arithmetic is too long. Compute it in steps.");
        if (sum is null)
        {
            return null;
        }

        if (!_cursor.AtEnd)
        {
            Expected("an operator or the end");
            return null;
        }

        _cursor.Position = 0;
        if (Compute(sum) is not { } value)
        {
            return null;
        }

        if (!DecimalDigits.Fit(value.A, _mostDigits) || !DecimalDigits.Fit(value.B, _mostDigits))
        {
            TooManyDigits();
            return null;
        }

        return value;
    }

    private Operand? Sum()
    {
        var waitingBefore = _waiting;
        var first = Product();
        var sign = _cursor.TakeSignAfterSpaces();
        if (first is null || sign == 0)
        {
            return first;
        }

        var terms = _calculator.NewSum();
        Count(terms.Add(first), waitingBefore);
        for (; sign != 0; sign = _cursor.TakeSignAfterSpaces())
        {
            waitingBefore = _waiting;
            if (Product() is not { } term)
            {
                return null;
            }

            Count(terms.Add(sign < 0 ? _calculator.Negate(term) : term), waitingBefore);
        }

        return Sized(_calculator.Sum(terms));
    }

    private Operand? Product()
    {
        if (Signed() is not { } first)
        {
            return null;
        }

        List<Operand> factors = [first];
        while (_cursor.TakeTimes() || IsAtImpliedTimes())
        {
            var waitingBefore = _waiting;
            if (Signed() is not { } factor)
            {
                return null;
            }

            Count(_calculator.AddFactor(factors, factor), waitingBefore);
        }

        return factors.Count == 1 ? factors[0] : Sized(_calculator.Product(factors));
    }

    /// <summary>As in 2(1+i) and (1+i)i. With a space, 2 (1+i) could be a label and a value.</summary>
    private bool IsAtImpliedTimes()
    {
        var before = _cursor.Peek(-1);
        if (!_hasUnit || TextCursor.IsSpace(before))
        {
            return false;
        }

        // In im(3+4i), the word names a function.
        var followsWord = _cursor.Position > 1 && char.IsLetter(before) && char.IsLetter(_cursor.Peek(-2));
        return _cursor.Peek() == '(' ? !followsWord : before == ')' && _cursor.IsAtAny(_ring.Units);
    }

    /// <summary>An operand that is not kept frees all that was waiting inside it.</summary>
    private void Count(bool isKept, int waitingBefore) => _waiting = isKept ? _waiting + 1 : waitingBefore;

    private Operand? Signed()
    {
        if (_waiting > MostWaiting)
        {
            return TooLarge("The arithmetic has too many long terms. Compute it in steps.");
        }

        var sign = _cursor.TakeSignAfterSpaces();
        var power = _depth++ <= MostDepth ? Power() : TooLarge($"Arithmetic may be nested at most {MostDepth} deep.");
        _depth--;
        _waiting += power?.Known is null ? 1 : 0;
        return sign < 0 && power is not null ? _calculator.Negate(power) : power;
    }

    private Operand? Power()
    {
        var value = Atom(out var coefficient);
        _cursor.SkipSpaces();
        var isRaised = value is not null && _cursor.TakeAny(ArithmeticSigns.Powers);
        var power = isRaised ? Exponentiate(value!, coefficient is not null) : value;
        return coefficient is null || power is null ? power : Sized(_calculator.Product([coefficient, power]));
    }

    private Operand? Exponentiate(Operand value, bool hasCoefficient)
    {
        // Python has 2j as one literal, and Julia as a product. Nothing has such a literal for omega.
        if (hasCoefficient && _ring == Ring.Gaussian)
        {
            return Fail(
                TextFaultKind.Ambiguous,
                "Programs differ on whether the power in 2i^3 covers the 2. Write (2i)^3 or 2*i^3.");
        }

        var start = _cursor.Position;
        return Signed() is { } operand && Compute(operand) is { } exponent ? Raise(value, exponent, start) : null;
    }

    private Operand? Raise(Operand value, Parts exponent, int position)
    {
        if (!exponent.B.IsZero || exponent.A.Sign < 0)
        {
            _cursor.Position = position;
            return Fail(TextFaultKind.NotAnInteger, "An exponent must be an integer from 0 up.");
        }

        // The powers of 0 and of a unit repeat.
        var repeats = value.Known is { } known && _ring.Norm(known) <= 1 && exponent.A > UnitOrder;
        var reduced = repeats ? UnitOrder + (exponent.A % UnitOrder) : exponent.A;
        return reduced <= int.MaxValue ? Sized(_calculator.Power(value, (int)reduced)) : TooManyDigits();
    }

    /// <param name="coefficient">The 2 of 2i, where the atom is the unit.</param>
    private Operand? Atom(out Operand? coefficient)
    {
        coefficient = null;
        if (_cursor.Take('('))
        {
            var inner = Sum();
            return inner is null || _cursor.Take(')') ? inner : Expected("an operator or ')'");
        }

        var start = _cursor.Position;
        var digits = _cursor.Text.Substring(start, _cursor.SkipDigits());
        if (_cursor.Peek() == '.' || (_cursor.Peek() == ',' && TextCursor.IsDigit(_cursor.Peek(1))))
        {
            return Fail(TextFaultKind.NotAnInteger, "Arithmetic takes plain integers, with no decimal or group marks.");
        }

        var number = digits.Length > 0 ? Sized(_calculator.Integer(digits.TrimStart('0'))) : null;
        _cursor.SkipSpaces();
        if (!_cursor.TakeAny(_ring.Units))
        {
            return number ?? Expected($"an integer, {_ring.Unit} or '('");
        }

        coefficient = number;
        return _calculator.Small(new Parts(0, 1));
    }

    /// <summary>
    /// An exponent must be computed before its power can be sized, so each one spends from the same budget.
    /// </summary>
    private Parts? Compute(Operand operand)
    {
        _workDone += operand.Work;
        if (_workDone > MostWork)
        {
            TooLarge("The arithmetic would take too long. Compute it in steps.");
        }

        return _cursor.Fault is null ? operand.Compute() : null;
    }

    // The bound is on the absolute value, which may pass the limit a little while both parts keep to it.
    private Operand? Sized(Operand operand) =>
        operand.Bits <= (_mostDigits + 2) * Math.Log(10, 2) ? operand : TooManyDigits();

    private Operand? TooManyDigits() =>
        TooLarge(FormattableString.Invariant($"A part may have at most {_mostDigits:N0} digits, at every step."));

    private Operand? TooLarge(string advice) => Fail(TextFaultKind.TooLarge, advice);

    private Operand? Expected(string expectation)
    {
        _cursor.Expected(expectation, $"Write arithmetic such as 2*(1+{_ring.Unit})^20.");
        return null;
    }

    private Operand? Fail(TextFaultKind kind, string advice)
    {
        _cursor.Fail(kind, _cursor.Position, advice);
        return null;
    }
}

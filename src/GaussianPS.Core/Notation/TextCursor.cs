namespace GaussianPS;

/// <summary>
/// A position in a stretch of text. It knows the typographic forms of signs and spaces, and keeps the first fault.
/// </summary>
internal sealed class TextCursor(string text)
{
    private const string DivisionAdvice =
        "A division may leave a remainder, so it is not read. Get-GaussianQuotient divides Gaussian integers.";

    public static readonly string[] Times = ["*", "\u00B7", "\u22C5", "\u00D7"];

    public string Text { get; } = text;

    public int Position { get; set; }

    /// <summary>Where the stretch being read ends.</summary>
    public int End { get; set; } = text.Length;

    public TextFault? Fault { get; private set; }

    public bool AtEnd => Position >= End;

    public static bool IsDigit(char c) => c is >= '0' and <= '9';

    /// <summary>White space, and the invisible marks that come with pasted or right-to-left text.</summary>
    public static bool IsSpace(char c) =>
        char.IsWhiteSpace(c) || c is '\u200B' or '\u200E' or '\u200F' or '\u061C' or '\u2060' or '\uFEFF';

    public static bool IsBlank(Chars text)
    {
        foreach (var c in text)
        {
            // Printable ASCII settles the common case at once.
            if (c is > ' ' and <= '~' || !IsSpace(c))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>1 for a plus, -1 for a minus, hyphen or dash, and otherwise 0.</summary>
    public static int SignOf(char c) => c switch
    {
        '+' or '\uFF0B' => 1,
        '-' or '\u2212' or (>= '\u2010' and <= '\u2014') or '\uFE63' or '\uFF0D' => -1,
        _ => 0,
    };

    public char Peek(int ahead = 0) => Position + ahead < End ? Text[Position + ahead] : '\0';

    public void SkipSpaces()
    {
        while (IsSpace(Peek()))
        {
            Position++;
        }
    }

    /// <summary>Drops the spaces at both ends of the stretch.</summary>
    public void Trim()
    {
        SkipSpaces();
        while (!AtEnd && IsSpace(Text[End - 1]))
        {
            End--;
        }
    }

    /// <summary>Skips digits, and returns how many.</summary>
    public int SkipDigits()
    {
        var start = Position;
        while (IsDigit(Peek()))
        {
            Position++;
        }

        return Position - start;
    }

    /// <summary>Takes the characters up to the next space or comma.</summary>
    public string TakeWord()
    {
        var start = Position;
        while (!AtEnd && !IsSpace(Peek()) && Peek() != ',')
        {
            Position++;
        }

        return Text.Substring(start, Position - start);
    }

    public int TakeSign()
    {
        var sign = SignOf(Peek());
        Position += Math.Abs(sign);
        return sign;
    }

    public int TakeSignAfterSpaces()
    {
        SkipSpaces();
        return TakeSign();
    }

    /// <summary>Takes the character if it stands next, after any spaces.</summary>
    public bool Take(char c)
    {
        SkipSpaces();
        var isNext = Peek() == c;
        Position += isNext ? 1 : 0;
        return isNext;
    }

    /// <summary>Takes the first of the words that stands here, if any does.</summary>
    public bool TakeAny(string[] words)
    {
        foreach (var word in words)
        {
            if (word.Length <= End - Position && string.CompareOrdinal(Text, Position, word, 0, word.Length) == 0)
            {
                Position += word.Length;
                return true;
            }
        }

        return false;
    }

    public bool IsAtAny(string[] words)
    {
        var start = Position;
        var isThere = TakeAny(words);
        Position = start;
        return isThere;
    }

    /// <summary>Takes a multiplication sign if one stands next, and the spaces around it.</summary>
    public bool TakeTimes()
    {
        SkipSpaces();
        var isTaken = TakeAny(Times);
        SkipSpaces();
        return isTaken;
    }

    /// <summary>Notes that something else should stand here, and returns false.</summary>
    public bool Expected(string expectation, string advice)
    {
        if (Peek() is '/' or '\u00F7')
        {
            return Fail(TextFaultKind.Invalid, Position, DivisionAdvice);
        }

        var found = AtEnd ? "nothing" : Excerpt.Quote(Peek().ToString());
        return Fail(TextFaultKind.Invalid, Position, $"Expected {expectation}, but found {found}. {advice}");
    }

    /// <summary>Notes a fault, and returns false for the caller to pass on.</summary>
    public bool Fail(TextFaultKind kind, int position, string advice)
    {
        Fault ??= new TextFault(kind, position, advice);
        return false;
    }
}

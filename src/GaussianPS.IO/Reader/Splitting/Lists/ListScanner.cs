using System.Text;

namespace GaussianPS.IO;

/// <summary>Cuts the text of one bracketed list at the commas and semicolons that no inner bracket holds.</summary>
internal sealed class ListScanner(TextReader text, int mostCharacters, CancellationToken cancellation)
{
    public const char EndOfText = '\0';

    private readonly char[] _buffer = new char[Math.Min(4096, mostCharacters + 1)];
    private readonly StringBuilder _element = new();
    private int _next;
    private int _end;
    private char _previous;

    /// <summary>The line of the last mark, or on which the last element starts.</summary>
    public long Line { get; private set; }

    /// <summary>The line that has been reached, such as that of the comma after an element.</summary>
    public long CurrentLine { get; private set; } = 1;

    /// <summary>What ended the element: a comma, a semicolon, a closing bracket or <see cref="EndOfText"/>.</summary>
    public char Ending { get; private set; }

    /// <summary>How many characters have been taken.</summary>
    public long Position { get; private set; }

    /// <summary>False for the inside of an element, whose comments are gone already.</summary>
    public bool HasComments { get; init; } = true;

    /// <summary>Hears of the first and last line of each comment, and of the list's name.</summary>
    public Action<long, long>? OnRemark { get; init; }

    public bool HasMore => Ending is ',' or ';';

    /// <summary>Takes the next character that is not a space.</summary>
    public char TakeMark()
    {
        var c = Take();
        while (TextCursor.IsSpace(c))
        {
            c = Take();
        }

        Line = CurrentLine;
        return c;
    }

    /// <summary>Takes characters while they pass a test, and gives as many of them as an error would show.</summary>
    public string TakeWhile(Func<char, bool> test)
    {
        var taken = new StringBuilder();
        while (Peek() != EndOfText && test(Peek()))
        {
            taken.Append(Take());
            taken.Length = Math.Min(taken.Length, Limits.ShownCharacters);
        }

        return taken.ToString();
    }

    /// <summary>Takes the comment that a mark starts, and gives its text. Gives null if it starts none.</summary>
    public string? TakeComment(char mark)
    {
        var firstLine = CurrentLine;
        var comment = (mark, Peek()) switch
        {
            ('#' or '%', _) or ('/', '/') or ('\\', '\\') => mark + TakeWhile(c => c is not ('\r' or '\n')),
            ('(', '*') => TakeBlock(')'),
            ('/', '*') => TakeBlock('/'),
            _ => null,
        };
        if (comment is not null)
        {
            OnRemark?.Invoke(firstLine, CurrentLine);
        }

        return comment;
    }

    /// <summary>
    /// The next element, without its comments. Of one past the limit, only one character more than the limit is kept.
    /// </summary>
    public string TakeElement()
    {
        _element.Clear();
        var (c, depth, quote) = (TakeMark(), 0, EndOfText);
        while (SkipComment(c))
        {
            c = TakeMark();
        }

        for (; c != EndOfText && (depth > 0 || c is not (',' or ';' or ']' or '}')); c = Take())
        {
            var isAfterSpace = _element.Length > 0 && TextCursor.IsSpace(_element[_element.Length - 1]);
            if (isAfterSpace && quote == EndOfText && SkipComment(c))
            {
                // 10 % 3 and 10 // 3 could be arithmetic, so their mark stays, and spoils the element.
                c = c is '%' or '/' ? c : ' ';
            }

            if (c is '"' or '\'' && (quote == EndOfText || quote == c))
            {
                quote = quote == c ? EndOfText : c;
            }

            depth += c is '(' or '[' or '{' or '<' ? 1 : 0;
            depth -= c is ')' or ']' or '}' or '>' && depth > 0 ? 1 : 0;
            if (_element.Length <= mostCharacters)
            {
                _element.Append(c);
            }
        }

        Ending = c;

        // GAP and Mathematica break a long number with a backslash.
        return _element.Replace("\\\r\n", "").Replace("\\\n", "").Replace("\\\r", "").ToString().TrimEnd();
    }

    public char Take()
    {
        var c = Peek();
        _next += c == EndOfText ? 0 : 1;
        CurrentLine += c == '\r' || (c == '\n' && _previous != '\r') ? 1 : 0;
        _previous = c;
        Position++;
        return c;
    }

    public char Peek(int ahead = 0)
    {
        if (_next + ahead >= _end)
        {
            Refill();
            if (ahead >= _end)
            {
                return EndOfText;
            }
        }

        return _buffer[_next + ahead] == EndOfText ? '\uFFFD' : _buffer[_next + ahead];
    }

    private void Refill()
    {
        cancellation.ThrowIfCancellationRequested();
        var kept = _end - _next;
        Array.Copy(_buffer, _next, _buffer, 0, kept);
        (_next, _end) = (0, kept + TextFile.Guard(() => text.ReadBlock(_buffer, kept, _buffer.Length - kept)));
    }

    /// <summary>Maxima's %i and %pi, and a spreadsheet's #N/A, are elements and start no comment.</summary>
    private bool SkipComment(char mark)
    {
        var isName = mark == '%' && char.IsLetter(Peek()) && !(char.IsLetter(Peek(1)) && char.IsLetter(Peek(2)));
        var isError = mark == '#' && char.IsUpper(Peek()) && !char.IsLower(Peek(1));
        return HasComments && !isName && !isError && TakeComment(mark) is not null;
    }

    /// <summary>The words of a comment that a star and a closer end, up to their first star.</summary>
    private string TakeBlock(char closer)
    {
        Take();
        var words = TakeWhile(c => c != '*');
        while (Take() != EndOfText && Peek() != closer)
        {
            TakeWhile(c => c != '*');
        }

        Take();
        return words.Trim();
    }
}

namespace GaussianPS.IO;

/// <summary>
/// Streams a file that is one bracketed list of values or of pairs, as algebra systems write it. A first pass checks
/// that nothing follows the list, since a table may start with a bracket too.
/// </summary>
internal sealed class ListReader : IDisposable
{
    private readonly TextReader _text;
    private readonly ListScanner _scanner;
    private readonly int _mostCharacters;
    private readonly bool _isMatrix;
    private bool _hasEnded;

    private ListReader(TextFile file, int mostCharacters, bool isMatrix, CancellationToken cancellation)
    {
        (_text, _mostCharacters, _isMatrix) = (file.Rewind(), mostCharacters, isMatrix);
        _scanner = new ListScanner(_text, mostCharacters, cancellation);
        _scanner.TakeMark();
    }

    /// <summary>The line on which the element starts.</summary>
    public long Line { get; private set; }

    public string Element { get; private set; } = "";

    /// <summary>Why the element cannot be trusted, or null if it can.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>A reader of the file, or null if it is not one list, or the user has called it a table.</summary>
    /// <exception cref="GaussianException">It is a matrix whose rows are not pairs.</exception>
    public static ListReader? TryOpen(TextFile file, TableOptions options, CancellationToken cancellation)
    {
        var isTable = options.Header is not null || options.Delimiter is not null || options.Schema.IsNamedByUser;
        if (isTable || !options.Schema.Fields[0].HasParts)
        {
            return null;
        }

        using var text = file.Rewind();
        var scanner = new ListScanner(text, options.Limits.Characters, cancellation);
        var shape = scanner.TakeMark() is '[' or '{' ? ListShape.Of(scanner) : null;
        var isList = shape is not null && !IsOneValue(file, options.HasCulture);
        return isList ? new ListReader(file, options.Limits.Characters, shape!.IsMatrix, cancellation) : null;
    }

    public bool Read()
    {
        if (_hasEnded)
        {
            return false;
        }

        Element = _scanner.TakeElement();
        Line = _scanner.Line;

        // PARI/GP parts the rows of a matrix with semicolons.
        if (_isMatrix && _scanner.Ending == ',')
        {
            Element = $"[{Element}, {_scanner.TakeElement()}]";
        }

        _hasEnded = !_scanner.HasMore;
        Fault = FaultOf(Element);
        Element = Element is ['"', .., '"'] or ['\'', .., '\''] ? Element.Substring(1, Element.Length - 2) : Element;

        // The list may be empty, or end in a comma.
        return !_hasEnded || Fault is not null || Element.Length > 0;
    }

    public void Dispose() => _text.Dispose();

    /// <summary>A pair may have further commas as its marks, as [90,0; 44,0] has.</summary>
    private static bool IsOneValue(TextFile file, bool hasCulture)
    {
        using var text = file.Rewind();
        var start = new char[Limits.ShownCharacters];
        var length = TextFile.Guard(() => text.ReadBlock(start, 0, start.Length));
        var whole = new string(start, 0, length);
        var cultureMaySettle = hasCulture && !whole.Contains("(") && NumberLike.CouldBeValue(whole);
        return length < start.Length && (NumberLike.IsCertain(whole) || cultureMaySettle);
    }

    private GaussianException? FaultOf(string element)
    {
        if (element.Length > _mostCharacters)
        {
            return new(ErrorId.InputTooLarge, $"The element has over {Limits.Text(_mostCharacters)} characters.");
        }

        if (_scanner.Ending == ListScanner.EndOfText)
        {
            return new(ErrorId.MalformedRow, "The list is never closed, so it may have been cut short. Save it again.")
            {
                EndsFile = true,
            };
        }

        var couldBeDigitGroup = element is ['0', _, _] && element.All(TextCursor.IsDigit);
        return couldBeDigitGroup || ListShape.HasSpacedNumbers(element) ? new GaussianException(
            ErrorId.AmbiguousNumber,
            $"{Excerpt.Quote(element)} could be digit groups or separate numbers. "
            + "Part the elements with commas, and write each without group marks.") : null;
    }
}

using System.Text;

namespace GaussianPS.IO;

/// <summary>The elements of a file that is one list. A row of a PARI/GP matrix is one element, in brackets.</summary>
internal sealed class ListElements : IDisposable
{
    private readonly TextReader _text;
    private readonly ListScanner _scanner;
    private readonly int _mostCharacters;
    private readonly bool _isMatrix;
    private bool _hasEnded;

    public ListElements(
        TextFile file, int mostCharacters, bool isMatrix, Action<long, long>? onRemark, CancellationToken cancellation)
    {
        (_text, _mostCharacters, _isMatrix) = (file.Rewind(), mostCharacters, isMatrix);
        _scanner = new ListScanner(_text, mostCharacters, cancellation) { OnRemark = onRemark };
        ListMargins.PassOpening(_scanner);
    }

    /// <summary>The line on which the element starts.</summary>
    public long Line { get; private set; }

    /// <summary>The element, without any quotes around it.</summary>
    public string Text { get; private set; } = "";

    /// <summary>Why the element is not whole, or null if it is.</summary>
    public GaussianException? Fault { get; private set; }

    /// <summary>The entries of a tuple. Any other element is its own single cell.</summary>
    public static string[] Cells(string element)
    {
        if (element is not (['[', .., ']'] or ['{', .., '}'] or ['(', .., ')'] or ['<', .., '>']))
        {
            return [element];
        }

        var inside = element.Substring(1, element.Length - 2);
        var scanner = new ListScanner(new StringReader(inside), inside.Length, default) { HasComments = false };
        List<string> cells = [];
        do
        {
            cells.Add(Unquoted(scanner.TakeElement()));
        }
        while (scanner.HasMore);

        return cells.Count > 1 && scanner.Ending == ListScanner.EndOfText ? [.. cells] : [element];
    }

    public bool Read()
    {
        if (_hasEnded)
        {
            return false;
        }

        var element = _scanner.TakeElement();
        Line = _scanner.Line;
        element = _isMatrix && _scanner.Ending == ',' ? TakeRow(element) : element;
        _hasEnded = !_scanner.HasMore;
        (Text, Fault) = (Unquoted(element), FaultOf(element));
        if (_hasEnded)
        {
            ListMargins.PassClosing(_scanner);
        }

        // The list may be empty, or end in a comma.
        return !_hasEnded || Fault is not null || Text.Length > 0;
    }

    public void Dispose() => _text.Dispose();

    private static string Unquoted(string text) =>
        text is ['"', .., '"'] or ['\'', .., '\''] ? text.Substring(1, text.Length - 2) : text;

    private string TakeRow(string first)
    {
        var row = new StringBuilder(first);
        while (_scanner.Ending == ',')
        {
            var entry = _scanner.TakeElement();
            row.Append(row.Length <= _mostCharacters ? $", {entry}" : "");
        }

        return $"[{row}]";
    }

    private GaussianException? FaultOf(string element)
    {
        if (element.Length > _mostCharacters)
        {
            return new(ErrorId.InputTooLarge, $"The element has over {Limits.Text(_mostCharacters)} characters.");
        }

        return _scanner.Ending != ListScanner.EndOfText ? null : new GaussianException(
            ErrorId.MalformedRow, "The list is never closed, so it may have been cut short. Save it again.")
        {
            EndsFile = true,
        };
    }
}

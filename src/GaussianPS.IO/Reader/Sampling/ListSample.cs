namespace GaussianPS.IO;

/// <summary>
/// What a first pass has found in a file that is one list. It reads to the end, since a table may start with a bracket.
/// </summary>
/// <param name="Comments">The comments above the list.</param>
/// <param name="IsMatrix">Whether semicolons part its rows.</param>
/// <param name="LongestRow">The most entries between two semicolons.</param>
internal sealed record ListSample(List<Line> Comments, bool IsMatrix, long LongestRow)
{
    /// <summary>The first elements, each split into its entries.</summary>
    public List<Line> Elements { get; } = [];

    /// <summary>The first line that seems to end a row as in MATLAB, so that commas do not part the elements.</summary>
    public long? OpenLine { get; private init; }

    /// <summary>How many entries most elements have.</summary>
    public int Width => Line.CommonestWidth(Elements.Select(line => line.Cells.Length));

    /// <summary>The sample, or null if the file is not one list, or the user has called it a table.</summary>
    public static ListSample? Take(TextFile file, TableOptions options, CancellationToken cancellation)
    {
        var couldBeList = options.Delimiter is null && options.Schema.Fields[0].HasParts;
        if (!couldBeList || Scan(file, options, cancellation) is not { } sample)
        {
            return null;
        }

        using var elements = new ListElements(
            file, options.Limits.Characters, sample.IsMatrix, onRemark: null, cancellation);
        var characters = 0;
        while (TableSample.HasRoom(sample.Elements.Count, characters) && elements.Read())
        {
            sample.Elements.Add(new Line(elements.Line, elements.Text, ListElements.Cells(elements.Text)));
            characters += elements.Text.Length;
        }

        return sample;
    }

    private static ListSample? Scan(TextFile file, TableOptions options, CancellationToken cancellation)
    {
        using var text = file.Rewind();
        var scanner = new ListScanner(text, options.Limits.Characters, cancellation);
        if (ListMargins.PassOpening(scanner) is not { } comments)
        {
            return null;
        }

        var (start, openingLine, first) = (scanner.Position - 1, scanner.Line, scanner.TakeElement());
        var opensAlone = scanner.Line > openingLine;
        var (last, count, rowLength, longestRow) = (first, 1L, 1L, 1L);
        var (isMatrix, endsLineWithComma) = (false, false);
        long? openLine = SpansRows(first, isAlone: scanner.Ending != ',') ? scanner.Line : null;
        while (scanner.HasMore)
        {
            isMatrix |= scanner.Ending == ';';
            rowLength = scanner.Ending == ';' ? 1 : rowLength + 1;
            longestRow = Math.Max(longestRow, rowLength);
            long? lineOfComma = scanner.Ending == ',' ? scanner.CurrentLine : null;
            last = scanner.TakeElement();
            endsLineWithComma |= scanner.Line > lineOfComma;
            openLine ??= SpansRows(last, isAlone: rowLength == 1 && scanner.Ending != ',') ? scanner.Line : null;
            count++;
        }

        // A table whose first cell opens a bracket is never closed either. A comment or the user may name its columns.
        var length = scanner.Position - start;
        var couldBeTable = (comments.Count > 0 || options.Header is not null) && ListElements.Cells(first).Length == 1;
        var isWhole = scanner.Ending == ListScanner.EndOfText
            ? count > 2 && !couldBeTable
            : ListMargins.PassClosing(scanner) == ListScanner.EndOfText;
        var isOnePair = count == 2 && NumberLike.IsPlainNumber(first) && NumberLike.IsPlainNumber(last);
        var isList = isWhole && !isOnePair && !IsOneValue(file, start, length, options.HasCulture);

        // MATLAB's list ends no line with a comma. It is a table, unless its first row shares the line of the bracket.
        var isMatlab = openLine is not null && !endsLineWithComma;
        if (!isList || (isMatlab && opensAlone))
        {
            return null;
        }

        var lines = comments.ConvertAll(comment => new Line(comment.Line, comment.Text, [comment.Text]));
        return new ListSample(lines, isMatrix, longestRow) { OpenLine = isMatlab ? openLine : null };
    }

    /// <summary>
    /// Whether an element runs over a line end that parts two rows, as in MATLAB. It is then no value, or else it is
    /// all that stands between two semicolons or brackets, as 90 and -3i would be.
    /// A sum that was wrapped has a space after its sign.
    /// </summary>
    private static bool SpansRows(string element, bool isAlone)
    {
        var lineEnd = element.IndexOfAny(['\r', '\n']);
        if (lineEnd < 0 || element[0] is '[' or '{' or '(' or '<')
        {
            return false;
        }

        var (above, below) = (element.Substring(0, lineEnd), element.Substring(lineEnd).TrimStart());
        var couldBeTwoRows = NumberLike.CouldBeOfEitherRing(above) && below is not ['+' or '-', ' ', ..];
        return !NumberLike.CouldBeOfEitherRing(element) || (isAlone && couldBeTwoRows);
    }

    /// <summary>A pair may have further commas as its marks, as [90,0; 44,0] has.</summary>
    private static bool IsOneValue(TextFile file, long start, long length, bool hasCulture)
    {
        if (length >= Limits.ShownCharacters)
        {
            return false;
        }

        using var text = file.Rewind();
        var scanner = new ListScanner(text, Limits.ShownCharacters, CancellationToken.None);
        scanner.TakeWhile(_ => scanner.Position < start);
        var whole = scanner.TakeWhile(_ => scanner.Position < start + length);
        var cultureMaySettle = hasCulture && !whole.Contains("(") && NumberLike.CouldBeValue(whole);
        return NumberLike.IsCertain(whole) || cultureMaySettle;
    }
}

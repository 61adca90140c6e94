namespace GaussianPS.IO;

/// <summary>
/// Says what each line is that is not plainly a row. That depends on the lines that were skipped above it, which
/// <see cref="NoteSkipped"/> hears of.
/// </summary>
internal sealed class LineSorter(TableLayout layout, TableOptions options)
{
    private readonly Grid _grid = layout.Grid;
    private readonly string[]? _names = layout.Header?.SplitBy(layout.Grid.Delimiter).Names ?? options.Header;
    private readonly bool _isView = layout.IsView;
    private Line? _lastHeader;
    private long _lineUnderHeader;
    private long _lineUnderBlank;

    /// <summary>The line after the last blank line or rule, with any comments below that.</summary>
    public long LineUnderGap { get; private set; }

    /// <summary>Cuts aligned lines by the last header above them, since a repeated header may be spaced anew.</summary>
    public AlignedCutter Cutter { get; private set; } = layout.Grid.Cutter;

    /// <summary>Why the line is skipped, or null if it is not.</summary>
    public SkipKind? KindOf(Line line)
    {
        if (line.Number == layout.Header?.Number)
        {
            return SkipKind.Header;
        }

        if (line.Number < layout.FirstLine)
        {
            return SkippedLines.KindOf(line, _grid.Delimiter) ?? SkipKind.Title;
        }

        // A repeated header is underlined only if the first one was.
        var couldUnderline = line.Number == _lineUnderHeader && (_isView || line.Number == layout.FirstLine);
        if (couldUnderline && SkippedLines.IsUnderline(line, _lastHeader!, _grid.Delimiter))
        {
            return SkipKind.Rule;
        }

        if (RepeatsHeader(line))
        {
            return SkipKind.RepeatedHeader;
        }

        var isLabelledRow = layout.HasHashLabels && line.StartsWithHashAndDigit;
        return isLabelledRow ? null : SkippedLines.KindOf(line, _grid);
    }

    /// <param name="line">The line.</param>
    /// <param name="kind">Why it would be skipped, if it would.</param>
    /// <param name="isBelowRows">Whether a row has been read already.</param>
    public bool StartsSecondTable(Line line, SkipKind? kind, bool isBelowRows)
    {
        if (line.Number >= layout.EndLine)
        {
            return true;
        }

        if (kind == SkipKind.Comment)
        {
            return isBelowRows && SecondTable.IsNamedByComment(line, _grid);
        }

        // With -Header, the user has said that the file opens with no header of its own.
        var isInTable = isBelowRows || layout.Header is not null;
        if (kind is not null || !isInTable)
        {
            return false;
        }

        var isSetApart = isBelowRows && line.Number == _lineUnderBlank && !_grid.Reads(line);
        return SecondTable.IsNamedBy(line, _grid) || (isSetApart && SecondTable.IsUnknownHeader(line, _grid));
    }

    public void NoteSkipped(Line line, SkipKind kind, int lineCount)
    {
        var next = line.Number + lineCount;
        var isGap = kind == SkipKind.Blank || (kind == SkipKind.Rule && line.Number != _lineUnderHeader);
        if (isGap || (kind == SkipKind.Comment && line.Number == LineUnderGap))
        {
            LineUnderGap = next;
        }

        if (kind == SkipKind.Blank)
        {
            _lineUnderBlank = next;
        }

        if (kind is SkipKind.Header or SkipKind.RepeatedHeader)
        {
            (_lastHeader, _lineUnderHeader) = (line, next);
        }

        if (kind == SkipKind.RepeatedHeader)
        {
            Cutter = Alignment.Follow(_grid, line);
        }
    }

    private bool RepeatsHeader(Line line) =>
        _names is not null && line.SplitBy(_grid.Delimiter).Names.SequenceEqual(_names);
}

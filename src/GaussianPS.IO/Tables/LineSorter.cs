namespace GaussianPS.IO;

internal enum LineFate
{
    Row,
    Skipped,
    SecondTable,
}

/// <summary>Decides what becomes of each line that is not plainly a row, and notes why.</summary>
internal sealed class LineSorter(
    TableLayout layout, TableOptions options, RecordReader records, TableNotes notes, OddRows odd)
{
    private readonly Grid _grid = layout.Grid;
    private readonly string[]? _names = layout.Header?.SplitBy(layout.Grid.Delimiter).Names ?? options.Header;
    private Line? _lastHeader;
    private long _lineUnderHeader;
    private long _lineUnderBlank;

    /// <summary>The line after the last rule that was not a header's underline.</summary>
    public long LineUnderRule { get; private set; }

    /// <param name="isBelowRows">Whether a row has been read already.</param>
    public LineFate Sort(bool isBelowRows)
    {
        var line = Line.From(records);
        var kind = line.Number < layout.FirstLine ? KindAboveRows(line) : KindAmongRows(line);
        if (!line.IsOneLine && SwallowsRows(line, isRow: kind is null && _grid.Reads(line)))
        {
            notes.Speak(new Doubt(
                DoubtKind.SwallowedRows,
                line.Number,
                $"A quoted cell runs on to line {line.Number + records.LineCount - 1}, and swallows what look like "
                + "rows. If the quote is a ditto or inch mark, write the cell as \"\"\"\"."));
        }

        if (line.Number >= layout.EndLine || StartsSecondTable(line, kind, isBelowRows))
        {
            return LineFate.SecondTable;
        }

        if (kind is { } skipped)
        {
            Skip(line, skipped);
            return LineFate.Skipped;
        }

        odd.WatchHash(line);

        return LineFate.Row;
    }

    private SkipKind KindAboveRows(Line line) =>
        line.Number == layout.Header?.Number
            ? SkipKind.Header
            : SkippedLines.KindOf(line, _grid.Delimiter) ?? SkipKind.Title;

    private SkipKind? KindAmongRows(Line line)
    {
        // A repeated header is underlined only if the first one was.
        var couldUnderline = line.Number == _lineUnderHeader && (layout.IsView || line.Number == layout.FirstLine);
        if (couldUnderline && SkippedLines.IsUnderline(line, _lastHeader!, _grid.Delimiter))
        {
            return SkipKind.Rule;
        }

        return RepeatsHeader(line) ? SkipKind.RepeatedHeader : SkippedLines.KindOf(line, _grid);
    }

    private bool RepeatsHeader(Line line) =>
        _names is not null && line.SplitBy(_grid.Delimiter).Names.SequenceEqual(_names);

    private bool StartsSecondTable(Line line, SkipKind? kind, bool isBelowRows)
    {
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

    /// <summary>Whether more of a record's lines look like rows than the one that it is.</summary>
    private bool SwallowsRows(Line record, bool isRow)
    {
        var lines = record.Text.Split('\r', '\n').Select(text => record with { Text = text });
        return lines.Where(LooksLikeRow).Skip(isRow ? 1 : 0).Any();
    }

    private bool LooksLikeRow(Line line)
    {
        var split = line.SplitBy(_grid.Delimiter);
        var hasEveryCell = split.Cells.Length >= _grid.Width;
        var couldBeBadRow = hasEveryCell && split.Cells.Any(NumberLike.IsNumber);
        return couldBeBadRow || _grid.Reads(split) || _grid.Reads(_grid.Cut(split));
    }

    private void Skip(Line line, SkipKind kind)
    {
        var next = line.Number + records.LineCount;
        notes.Skip(line.Number, records.LineCount, kind);
        if (kind == SkipKind.Rule && line.Number != _lineUnderHeader)
        {
            LineUnderRule = next;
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
            records.Cutter = Alignment.Follow(_grid, line);
        }
    }
}

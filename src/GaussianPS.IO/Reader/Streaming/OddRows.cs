using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Warns of the doubts that only the stream can see: a row that may be a total or a remark, a quote that swallows rows,
/// and a guess about a wrapped line.
/// </summary>
internal sealed class OddRows
{
    // Few labels start as a total does, so the others need not be looked up.
    private static readonly string TotalInitials =
        string.Concat(KnownWords.Totals.Select(total => total[0]).Distinct());

    private readonly TableLayout _layout;
    private readonly Grid _grid;
    private readonly Grid _ownGrid;
    private readonly RecordReader _records;
    private readonly TableNotes _notes;
    private readonly int[] _labelColumns;
    private readonly bool _isNumbered;
    private Doubt? _ruledOff;
    private long _lastRuledOff;

    public OddRows(TableLayout layout, TableOptions options, RecordReader records, TableNotes notes)
    {
        (_layout, _grid, _records, _notes) = (layout, layout.Grid, records, notes);

        // The labels stand before the values, or else in the first column after them.
        var others = Enumerable.Range(0, _grid.Width).Except(_grid.Used).ToList();
        var before = others.FindAll(column => column < _grid.Used.Min());
        _labelColumns = before.Count > 0 ? [.. before] : [.. others.Take(1)];

        _isNumbered = before is [0, ..] && layout.Rows is [var first, var second, ..]
            && NumberLike.StartsAsNumber(first.Cell(0)) && NumberLike.StartsAsNumber(second.Cell(0));

        // The first row that is added to a saved table has no other labels to differ from.
        var watchesAddedRows = options.ReadsOwnColumns && layout.Rows is not [{ StartsWithHashAndDigit: true }];
        _ownGrid = watchesAddedRows ? _grid.BeforeAppending() ?? _grid : _grid;
    }

    // Few tables have a row that starts with #.
    private HashLabels HashLabels => field ??= new HashLabels(_layout);

    /// <summary>Every row is asked, so a label that ends in a digit, as most do, is dismissed at once.</summary>
    [MethodImpl(Jit.Inline)]
    public void WatchLabels()
    {
        foreach (var column in _labelColumns)
        {
            if (column < _records.Count && _records[column] is not [.., >= '0' and <= '9'])
            {
                CheckLabel(column);
            }
        }
    }

    public void WatchHash(Line row)
    {
        if (!row.IsComment || HashLabels.OddityOf(row) is not { } sign)
        {
            return;
        }

        // A line that was added to a saved table has its value in the user's columns alone.
        var grid = _grid.Reads(row) ? _grid : _ownGrid;
        if (grid.Reads(row))
        {
            _notes.Speak(Odd(row, grid, sign));
        }
    }

    /// <summary>Warns if more of a record's lines look like rows than the one that it is.</summary>
    public void WatchQuotedLines(Line record, bool isSkipped)
    {
        if (record.IsOneLine)
        {
            return;
        }

        var lines = record.Text.Split('\r', '\n').Select(text => record with { Text = text });
        if (lines.Where(LooksLikeRow).Skip(!isSkipped && _grid.Reads(record) ? 1 : 0).Any())
        {
            _notes.Speak(new Doubt(
                DoubtKind.SwallowedRows,
                record.Number,
                $"A quoted cell runs on to line {record.Number + _records.LineCount - 1}, and swallows what look like "
                + "rows. If the quote is a ditto or inch mark, write the cell as \"\"\"\"."));
        }
    }

    public void NoteJoin(Join guess)
    {
        var (kind, reason) = guess == Join.JoinedByGuess
            ? (DoubtKind.Joined, "because its value seems to have been wrapped onto the next line")
            : (DoubtKind.Fragment, "though the next line may be the rest of its value");
        _notes.Speak(Doubt.About(
            kind,
            Line.From(_records),
            _grid,
            $"{reason}. If the lines hold one value, write it on one line. "
            + "If they are two rows, put a blank line between them."));
    }

    /// <summary>Takes a row under a rule. It is odd if it is the last, and the row before it had no rule.</summary>
    /// <param name="rowsAbove">How many rows came before it.</param>
    public void NoteRuledOff(long rowsAbove)
    {
        var isAlone = rowsAbove > _lastRuledOff + 1;
        _ruledOff = isAlone ? Odd(Line.From(_records), _grid, "it is ruled off from the other rows") : null;
        _lastRuledOff = rowsAbove;
    }

    public void End(long rows)
    {
        if (_ruledOff is not null && rows == _lastRuledOff + 1)
        {
            _notes.Speak(_ruledOff);
        }

        _ruledOff = null;
    }

    [MethodImpl(Jit.Hot)]
    private void CheckLabel(int column)
    {
        var label = _records[column].Trim();
        var isWord = column == 0 && _isNumbered && !NumberLike.StartsAsNumber(label) && label is not ['#', ..];
        var initial = label.Length is >= 3 and <= Widths.TotalLabel ? (char)(label[0] | ' ') : ' ';
        var couldBeTotal = TotalInitials.Contains(initial);
        if (isWord || (couldBeTotal && KnownWords.Totals.Contains(label.ToString().TrimEnd(':'))))
        {
            // In a saved table, the first column may be the user's own values, such as -i.
            var row = Line.From(_records);
            if (_grid.Reads(row) && !_grid.Schema.Fields[0].CouldBe(row.Cell(column)))
            {
                _notes.Speak(Odd(row, _grid, isWord ? "the rows above are numbered" : "it is labelled as a total"));
            }
        }
    }

    private bool LooksLikeRow(Line line)
    {
        var split = line.SplitBy(_grid.Delimiter);
        var hasEveryCell = split.Cells.Length >= _grid.Width;
        var couldBeBadRow = hasEveryCell && split.Cells.Any(NumberLike.IsNumber);
        return couldBeBadRow || _grid.Reads(split) || _grid.Reads(_grid.Cut(split));
    }

    private static Doubt Odd(Line row, Grid grid, string sign) =>
        Doubt.About(DoubtKind.OddRow, row, grid, $"though {sign}. If this line is not data, remove it.");
}

namespace GaussianPS.IO;

/// <summary>A record as one delimiter splits it, kept so that the rules can look at it.</summary>
/// <param name="Number">The line of the file on which it starts.</param>
/// <param name="Text">The record as it stands in the file.</param>
/// <param name="Cells">Its cells, blank ones included.</param>
/// <param name="IsSound">Whether the cells can be trusted.</param>
internal sealed record Line(long Number, string Text, string[] Cells, bool IsSound = true)
{
    /// <summary>The number of cells without the blank ones at the end.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !TextCursor.IsBlank(cell)) + 1;

    public bool IsBlank => IsSound && Width == 0;

    public bool HasNumber => Array.Exists(Cells, cell => NumberLike.StartsAsNumber(cell));

    public bool IsComment => Text.TrimStart() is ['#', ..] && !IsSpreadsheetError();

    /// <summary>Whether it starts as a label such as #7 does, and as a row does that was commented out.</summary>
    public bool StartsWithHashAndDigit => Text.TrimStart() is ['#', >= '0' and <= '9', ..];

    public bool IsOneLine => Text.IndexOfAny(['\r', '\n']) < 0;

    public bool StartsQuoted => Text.TrimStart().StartsWith("\"", StringComparison.Ordinal);

    /// <summary>The cells as names, without the blank ones at the end.</summary>
    public string[] Names => ColumnNames.FromHeader(Cells.Take(Width));

    public static Line From(RecordReader records)
    {
        var cells = new string[records.Count];
        for (var k = 0; k < cells.Length; k++)
        {
            cells[k] = records[k].ToString();
        }

        return new Line(records.Line, records.Text.ToString(), cells, records.Fault is null);
    }

    /// <summary>The width that most lines have, or the greater of two that tie. It is at least 1.</summary>
    public static int CommonestWidth(IEnumerable<int> widths)
    {
        var groups = widths.GroupBy(width => width);
        var commonest = groups.OrderBy(group => group.Count()).ThenBy(group => group.Key).LastOrDefault();
        return Math.Max(1, commonest?.Key ?? 1);
    }

    public string Cell(int column) => column < Cells.Length ? Cells[column] : "";

    /// <summary>The line without the mark that starts a comment in some program.</summary>
    public Line Uncommented() => this with { Text = Text.TrimStart().TrimStart('#', '%', '/', '!', ' ') };

    public Line CutBy(AlignedCutter cutter) =>
        new(Number, Text, cutter.Texts(Text, out var isLinedUp), IsSound && isLinedUp);

    /// <summary>The same text split roughly by another delimiter, with quotes dropped and not obeyed.</summary>
    public Line SplitBy(char delimiter)
    {
        var bare = Text.Replace("\"", "");
        return new Line(Number, Text, delimiter == Delimiters.Aligned ? Words.Texts(bare) : bare.Split(delimiter));
    }

    /// <summary>A spreadsheet's error is a cell, and so is the ##### of a narrow column.</summary>
    private bool IsSpreadsheetError()
    {
        var word = string.Concat(Text.TrimStart().TakeWhile(c => !Words.IsGap(c) && !Delimiters.Real.Contains(c)));
        if (word.All(c => c == '#'))
        {
            return word.Length > 2 && Width == 2 && NumberLike.CouldBePart(Cells[1]);
        }

        return NumberLike.IsSpreadsheetError(word) || NumberLike.IsSpreadsheetError(Cell(0).Trim());
    }
}

namespace GaussianPS.IO;

/// <summary>
/// Refuses a file whose layout would rest on a guess. Each check gives null, or else the cause and the parameter that
/// settles it.
/// </summary>
/// <param name="grid">The chosen columns.</param>
/// <param name="rows">The rows of the sample.</param>
/// <param name="options">What the user has said.</param>
internal sealed class LayoutChecks(Grid grid, List<Line> rows, TableOptions options)
{
    private readonly Field _field = grid.Schema.Fields[0];

    /// <summary>The file's header, or null if it has none.</summary>
    public HeaderCandidate? Header { get; init; }

    /// <summary>The titles and comments above the rows.</summary>
    public List<Line> TextAbove { get; init; } = [];

    /// <summary>The lines of the sample, skipped ones too.</summary>
    public List<Line> Lines { get; init; } = [];

    /// <summary>Each way in which the lines fall into two cells.</summary>
    public IEnumerable<Line> PairedLines { get; init; } = [];

    public bool IsList { get; init; }

    private bool IsBare => Header is null && !options.NamesColumns;

    private bool HasBareParts => IsBare && grid.HasOnlyParts;

    private bool CouldHaveOtherParts => _field.HasParts && !_field.IsNamedByUser;

    private Slot Read => grid.Slots[0]!.Value;

    /// <exception cref="GaussianException">A check has failed.</exception>
    public void Run()
    {
        var cause = LabelBesideValue();
        if (rows.Find(grid.Reads) is { } example)
        {
            Func<Line, string?>[] checks =
            [
                RowNamesOrParts, NamesSplitOtherwise, PandasHeader, NumberedOrHeaded, DashedList, UnnamedFirstColumn,
                TitleOverParts, NameOverBothParts, DisagreeingPart,
            ];
            cause ??= checks.Select(check => check(example)).FirstOrDefault(found => found is not null);
        }

        if (cause is not null)
        {
            throw new GaussianException(ErrorId.AmbiguousColumns, cause);
        }
    }

    private static string Show(Line line) => $"{Excerpt.Quote(line.Text.Trim())} on line {line.Number}";

    /// <summary>A part has no unit. So 5 120 + 250*I is a label and a value, and not 5120+250i.</summary>
    private string? LabelBesideValue()
    {
        var hasUnknownName = grid.Names is [var name] && !grid.Schema.Knows(name) && !options.NamesColumns;
        var lines = IsBare || hasUnknownName ? PairedLines.ToList() : [];
        var second = lines.Find(line => IsValueBesideLabel(line, 1));
        if ((second ?? lines.Find(line => IsValueBesideLabel(line, 0))) is not { } labelled)
        {
            return null;
        }

        var otherwise = grid.Width == 1
            ? "Value if each line is one value"
            : $"{_field.PartsHeader} if the two are the parts of one value";
        return $"{Show(labelled)} looks like a label and a value. "
            + $"Give -Header {(second is null ? "Value,n" : "n,Value")} if it is, or -Header {otherwise}.";
    }

    /// <summary>R quotes its row names, and pandas heads a series with ",0" or ends it with its type.</summary>
    private string? RowNamesOrParts(Line example)
    {
        var linesAbove = Lines.TakeWhile(line => line.Number < example.Number);
        var isMarked = rows.TrueForAll(RowNames.IsQuotedAlone) || linesAbove.Any(line => line.Cells is ["", "0"]);
        var hasRowNames = (isMarked && RowNames.CountUp(rows)) || Lines.Exists(SkippedLines.IsSeriesFooter);
        return !HasBareParts || !hasRowNames ? null
            : "The first column could be row names, as R and pandas write them, or a part of each value. "
            + $"Give -Header Row,Value for row names, or -Header {_field.PartsHeader} for parts. "
            + "If pandas wrote ',0' above them, remove that line.";
    }

    private string? NamesSplitOtherwise(Line example)
    {
        var loose = grid with { Schema = grid.Schema.WithLastResort() };
        foreach (var line in HasBareParts ? Lines.Concat(TextAbove).Where(line => line.Number < example.Number) : [])
        {
            // In "# columns: im re", the names follow the colon.
            var names = line with { Text = line.Text.Substring(line.Text.LastIndexOf(':') + 1) };
            var others = SecondTable.Readings(names, loose).Where(named => named.Width == 2);
            if (others.FirstOrDefault(named => SecondTable.MovesFields(named, grid)) is { } other)
            {
                return $"{Show(line)} seems to name the columns. Give -Header {ColumnNames.Literals(other.Names)} to "
                    + $"follow it, or -Header {_field.PartsHeader} to ignore it.";
            }
        }

        return null;
    }

    /// <summary>Without an index, pandas writes 0,1 as its header. A lone column starts with 0 too often.</summary>
    private string? PandasHeader(Line example)
    {
        var couldBeHeader = !IsList && Header is null && options.Header is null && grid.Width > 1 && rows.Count > 1;
        if (!couldBeHeader || !example.Cells.SequenceEqual(SuspectLines.PandasNames(grid.Width)) || example != rows[0])
        {
            return null;
        }

        var fields = grid.HasOnlyParts ? _field.PartsHeader : string.Join(",", grid.Schema.Fields.Select(f => f.Name));
        return $"{Show(example)} could be a row, or the numbers that pandas gives to columns. If it is a row, give "
            + $"-Header {(_field.IsNamedByUser ? ColumnNames.Literals(grid.Names) : fields)}. If not, remove the line.";
    }

    private string? NumberedOrHeaded(Line example)
    {
        // Points on a line, such as 1,0 and 2,0, count up too.
        var isNumbered = rows.Count > 2 && RowNames.CountUp(rows) && rows.Exists(row => row.Cell(1) != example.Cell(1));
        if (!HasBareParts || !(isNumbered || TextAbove.Exists(CouldBeHeader)))
        {
            return null;
        }

        var sign = isNumbered ? "the first column counts up" : "the text above could be a header";
        return $"{Show(example)} could be the two parts of a value, but {sign}. Give -Header {_field.PartsHeader} if "
            + "it is, -Header n,Value if the first column is a label, or "
            + $"-Header {_field.PartNames.Second},{_field.PartNames.First} for the other order. "
            + "If it is not data, remove the line.";
    }

    private string? DashedList(Line example)
    {
        var isDashed = grid.Width == 1 && rows.TrueForAll(row => row.Text.TrimStart() is ['-', ' ', ..]);
        var confirmation = Header is null ? "-Header Value" : _field.Naming(Read, grid.Names);
        return !isDashed || options.NamesColumns ? null
            : $"The dash in {Show(example)} could be a minus sign, or could mark an item of a list. "
            + $"Give {confirmation} for minus signs, or -Header Dash,Value for marks.";
    }

    private string? UnnamedFirstColumn(Line example)
    {
        var isGuess = grid.HasRowNames && !grid.Cutter.IsByPosition && !rows.TrueForAll(RowNames.IsQuotedAlone);
        var names = ColumnNames.Literals(grid.Names.Skip(1));
        return !isGuess ? null
            : $"The header has one name too few for {Show(example)}. Give -Header Row,{names} if the first cell is a "
            + $"row name, or -Header {names},Other if the last column lacks the name. "
            + "If a number was split in two, put it in quotes.";
    }

    /// <summary>Two words, such as "price value", over two columns of integers.</summary>
    private string? TitleOverParts(Line example)
    {
        if (!CouldHaveOtherParts || Header is not { IsUnderlined: false, Grid: { Width: 2, HasRowNames: false } })
        {
            return null;
        }

        var isWords = grid.IsAligned || (Header.IsComment && Header.IsPunctuated);
        var hasParts = rows.Exists(row => row.Width == 2 && row.Cells.Take(2).All(NumberLike.CouldBePart));
        return !isWords || !hasParts || Header.HasPlainLabels ? null
            : $"{Show(Header.Line)} could be a header, or a title over the two parts in {Show(example)}. "
            + $"Give {_field.Naming(Read, grid.Names)} for a header, or -Header {_field.PartsHeader} for a title.";
    }

    /// <summary>A spreadsheet saves a name that is merged over two columns in the first of them.</summary>
    private string? NameOverBothParts(Line example)
    {
        var next = Read.First + 1;
        var isUnnamed = Read.Second is null && next < grid.Width && grid.Names[next] == ColumnNames.Default(next);
        var isFilled = rows.Exists(row => NumberLike.CouldBePart(row.Cell(next)));
        return IsBare || !CouldHaveOtherParts || !isUnnamed || !isFilled ? null
            : $"In {Show(example)}, the column with no name could be the value's other part. "
            + $"Give {_field.Naming(Read, grid.Names)} if it is not, or "
            + $"{_field.Naming(new Slot(Read.First, next), grid.Names)} if one name stands over both parts.";
    }

    /// <summary>Each row has this check too, but one that agrees by chance must not come out either.</summary>
    private string? DisagreeingPart(Line example)
    {
        bool Disagrees(Line row, UnreadPart part) => !TextCursor.IsBlank(row.Cell(part.Column))
            && grid.ValueOf(row, options.Rules) is { } value
            && new Slot(part.Column).Read(row.Cell, options.Rules) != new Parts(part.In(value), 0);

        var rowsRead = rows.SkipWhile(row => row != example);
        var parts = grid.Map.UnreadParts.Where(part => rowsRead.Any(row => Disagrees(row, part)));
        return parts.Select(part => ColumnErrors.Disagrees(grid.Map, part).Message).FirstOrDefault();
    }

    private bool CouldBeHeader(Line text) =>
        text.Uncommented().SplitBy(grid.Delimiter).Cells.Count(cell => cell.Any(char.IsLetterOrDigit)) > 1;

    private bool IsValueBesideLabel(Line line, int column)
    {
        var (ring, cell) = (_field.Ring, line.Cell(column));
        var isPair = cell.Trim() is ['(' or '[' or '<' or '{', ..] && NumberLike.IsCertain(cell) && cell.Contains(",");
        var isValue = line.Width == 2 && (isPair || (ring.HasUnit(cell) && NumberLike.IsOf(ring, cell)));

        // 90 +44i is one sum, and 90,00+44i has a decimal comma.
        var isOneValue = NumberLike.IsOf(ring, line.Text) && line.Cell(1) is not [>= '1' and <= '9', ..];
        return isValue && !isOneValue && NumberLike.CouldBePart(line.Cell(1 - column));
    }
}

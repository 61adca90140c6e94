namespace GaussianPS.IO;

/// <summary>The guesses that decide a value, each with the parameter that confirms or changes it.</summary>
/// <param name="grid">The chosen columns.</param>
/// <param name="rows">The rows of the sample.</param>
/// <param name="example">The first of them that reads.</param>
internal sealed class Guesses(Grid grid, List<Line> rows, Line example)
{
    private const string PandasSign =
        "though it looks like the numbers that pandas gives to columns. If this line is not data, remove it.";

    private readonly Field _field = grid.Schema.Fields[0];

    private int Column => grid.Slots[0]!.Value.First;

    private string Name => NameOf(Column);

    private bool CouldHaveParts => _field.HasParts && !_field.IsNamedByUser;

    private bool IsDashed => grid.Width == 1 && rows.TrueForAll(row => row.Text.TrimStart() is ['-', ' ', ..]);

    /// <param name="textAbove">The titles and comments above the rows.</param>
    public IEnumerable<Doubt> WithoutNames(List<Line> textAbove)
    {
        // Points on a line, such as 1,0 and 2,0, count up too.
        var variesBeside = rows.Exists(row => row.Cell(1) != example.Cell(1));
        var isNumbered = rows.Count > 2 && RowNames.CountUp(rows) && variesBeside;
        var isUnderText = textAbove.Exists(line => line.Text.Any(char.IsLetterOrDigit));
        if (grid.HasOnlyParts && (isNumbered || isUnderText))
        {
            var sign = isNumbered ? "the first column counts up" : "the text above could be a header";
            yield return Say(
                DoubtKind.BareColumns,
                $"though {sign}. Give -Header {_field.PartsHeader} to confirm, -Header n,Value if the first column is "
                + $"a label, or -Header {_field.PartNames.Second},{_field.PartNames.First} for the other order. "
                + "If this line is not data, remove it.");
        }

        if (IsDashed)
        {
            yield return SayDashed("-Header Value");
        }
    }

    /// <param name="header">The file's header, or null if the names are the user's.</param>
    public IEnumerable<Doubt> UnderNames(HeaderCandidate? header)
    {
        if (IsDashed && header is not null && !_field.IsNamedByUser)
        {
            yield return SayDashed($"-ValueColumn {Name}");
        }

        if (header is null && IsPandasHeader())
        {
            yield return Say(DoubtKind.Header, PandasSign);
        }

        if (grid.HasRowNames && !grid.Cutter.IsByPosition && !rows.TrueForAll(RowNames.IsQuotedAlone))
        {
            var names = ColumnNames.Literals(grid.Names.Skip(1));
            yield return Say(
                DoubtKind.RowNames,
                "with its first cell taken for a row name, because the header has one name too few. "
                + $"Give -Header Row,{names} to confirm, or -Header {names},Other "
                + "if the last column lacks the name. If a number was split in two, put it in quotes.");
        }

        if (CouldHaveParts && header is not null && CouldBeTitleOverParts(header))
        {
            yield return Say(
                DoubtKind.Header,
                $"under the header {Excerpt.Quote(header.Line.Text)}. Give -ValueColumn {Name} to confirm, "
                + $"or -Header {_field.PartsHeader} if that is a title.");
        }

        if (CouldHaveParts && CouldBeMergedOverParts())
        {
            yield return Say(
                DoubtKind.Header,
                $"without the unnamed column after it. Give -ValueColumn {Name} to confirm, or "
                + $"{Naming(new Slot(Column, Column + 1))} if one name stands over both parts.");
        }

        var readsParts = grid.Used.Any(column => ValueFields.IsPartName(grid.Names[column]));
        if (CouldHaveParts && !readsParts && grid.OtherNames.FirstOrDefault(ValueFields.IsPartName) is { } half)
        {
            yield return Say(
                DoubtKind.HalfPair, $"and the column {Excerpt.Quote(half)} was not read. {_field.Advice}");
        }
        else if (CouldHaveParts && !readsParts && PassedOverParts() is { } parts)
        {
            yield return Say(
                DoubtKind.HalfPair,
                $"and the columns {ColumnNames.List(grid.Names, parts.Columns)} were not read. "
                + $"Give {Naming(parts)} to read them, or {Naming(grid.Slots[0]!.Value)} to confirm.");
        }
    }

    /// <summary>Without an index, pandas writes 0,1 as its header. A lone column starts with 0 too often.</summary>
    public IEnumerable<Doubt> OnFirstLine()
    {
        if (grid.Width > 1 && rows is [var first, _, ..] && first.Cells.SequenceEqual(PandasNames(grid.Width)))
        {
            var fields = grid.Schema.Fields.Select(field => field.Name);
            var names = grid.HasOnlyParts ? _field.PartsHeader : ColumnNames.Literals(fields);
            var header = _field.IsNamedByUser ? ColumnNames.Literals(grid.Names) : names;
            yield return Say(DoubtKind.Header, $"{PandasSign} If it is, give -Header {header} to confirm.");
        }
    }

    private static IEnumerable<string> PandasNames(int count) => Enumerable.Range(0, count).Select(k => $"{k}");

    /// <summary>Such as ,0,1 above rows that have labels.</summary>
    private bool IsPandasHeader() =>
        example.Cells.SequenceEqual(PandasNames(grid.Width - 1).Prepend(""))
        && rows.Exists(row => row.Cell(0).Length > 0);

    /// <summary>Columns such as real_part and imag_part, if they rank below those that are read and differ.</summary>
    private Slot? PassedOverParts()
    {
        var parts = _field.LastResort?.FirstSlot(grid.Names);
        var other = grid with { Slots = [parts] };
        var isRival = parts is not null && parts != grid.Slots[0];
        return isRival && rows.Exists(row => other.ValueOf(row) != grid.ValueOf(row)) ? parts : null;
    }

    private string Naming(Slot slot) => slot.Second is { } second
        ? $"-{_field.PartNames.First}Column {NameOf(slot.First)} -{_field.PartNames.Second}Column {NameOf(second)}"
        : $"-ValueColumn {NameOf(slot.First)}";

    private string NameOf(int column) => ColumnNames.Literal(grid.Names[column]);

    /// <summary>Two words, such as "price value", over two columns of integers.</summary>
    private bool CouldBeTitleOverParts(HeaderCandidate header)
    {
        if (header is not { IsUnderlined: false, Grid: { Width: 2, HasRowNames: false } })
        {
            return false;
        }

        var isWords = grid.IsAligned || (header.IsComment && header.IsPunctuated);
        var hasParts = rows.Exists(row => row.Width == 2 && row.Cells.Take(2).All(NumberLike.CouldBePart));
        return isWords && hasParts && !header.HasPlainLabels;
    }

    /// <summary>A spreadsheet saves a name that is merged over two columns in the first of them.</summary>
    private bool CouldBeMergedOverParts()
    {
        var next = Column + 1;
        var isUnnamed = next < grid.Width && grid.Names[next] == ColumnNames.Default(next);
        var isFilled = rows.Exists(row => NumberLike.CouldBePart(row.Cell(next)));
        return grid.Slots[0]?.Second is null && isUnnamed && isFilled;
    }

    private Doubt SayDashed(string confirmation) => Say(
        DoubtKind.DashList,
        $"with its dash as a minus sign. Give {confirmation} to confirm, "
        + "or -Header Dash,Value if the dashes only mark the items of a list.");

    private Doubt Say(DoubtKind kind, string reason) => Doubt.About(kind, example, grid, reason);
}

namespace GaussianPS.IO;

/// <summary>The guesses that decide a value, each with the parameter that confirms or changes it.</summary>
/// <param name="layout">The chosen layout.</param>
/// <param name="example">Its first row that reads.</param>
internal sealed class Assumptions(TableLayout layout, Line example)
{
    private readonly Grid _grid = layout.Grid;
    private readonly Field _field = layout.Grid.Schema.Fields[0];
    private readonly List<Line> _rows = layout.Rows;

    private int Column => _grid.Slots[0]!.Value.First;

    private string Name => ColumnNames.Literal(_grid.Names[Column]);

    private bool CouldHaveParts => _field.HasParts && !_field.IsNamedByUser;

    private bool IsDashed => _grid.Width == 1 && _rows.TrueForAll(row => row.Text.TrimStart() is ['-', ' ', ..]);

    public IEnumerable<Doubt> WithoutNames(List<Line> linesAbove)
    {
        // Points on a line, such as 1,0 and 2,0, count up too.
        var variesBeside = _rows.Exists(row => row.Cell(1) != example.Cell(1));
        var isNumbered = _rows.Count > 2 && RowNames.CountUp(_rows) && variesBeside;
        var isUnderText = linesAbove.Exists(line => line.Text.Any(char.IsLetterOrDigit) && IsSkipped(line));
        if (_grid.HasOnlyParts && (isNumbered || isUnderText))
        {
            var sign = isNumbered ? "the first column counts up" : "the text above may mean other columns";
            yield return Say(
                DoubtKind.BareColumns,
                $"though {sign}. Give -Header {_field.PartsHeader} to confirm, -Header n,Value if the first column is "
                + $"a label, or -Header {_field.PartNames.Second},{_field.PartNames.First} for the other order. "
                + "If it is no data, remove the line.");
        }

        if (IsDashed)
        {
            yield return SayDashed("-Header Value");
        }
    }

    public IEnumerable<Doubt> UnderNames()
    {
        if (IsDashed && layout.Header is not null && !_field.IsNamedByUser)
        {
            yield return SayDashed($"-ValueColumn {Name}");
        }

        if (_grid.HasRowNames && !_grid.Cutter.IsByPosition && !_rows.TrueForAll(RowNames.IsQuotedAlone))
        {
            var names = ColumnNames.Literals(_grid.Names.Skip(1));
            yield return Say(
                DoubtKind.RowNames,
                $"since the header is one name short. Give -Header Row,{names} to confirm, or -Header {names},Other "
                + "if the last column lacks the name. If a number was split in two, put it in quotes.");
        }

        if (CouldHaveParts && CouldBeTitleOverParts())
        {
            yield return Say(
                DoubtKind.Header,
                $"under the header {Excerpt.Quote(layout.Header!.Text)}. Give -ValueColumn {Name} to confirm, "
                + $"or -Header {_field.PartsHeader} if that is a title.");
        }

        if (CouldHaveParts && CouldBeMergedOverParts())
        {
            yield return Say(
                DoubtKind.Header,
                $"without the unnamed column after it. Give -ValueColumn {Name} to confirm, or "
                + $"-{_field.PartNames.First}Column {Name} -{_field.PartNames.Second}Column {_grid.Names[Column + 1]} "
                + "if one name stands over both parts.");
        }

        var readsParts = _grid.Used.Any(column => ValueFields.IsPartName(_grid.Names[column]));
        if (CouldHaveParts && !readsParts && _grid.OtherNames.FirstOrDefault(ValueFields.IsPartName) is { } half)
        {
            yield return Say(DoubtKind.HalfPair, $"and {Excerpt.Quote(half)} was passed over. {_field.Advice}");
        }
    }

    private bool IsSkipped(Line line) => line.Number < layout.FirstLine || SkippedLines.IsComment(line);

    /// <summary>Two words, such as "price value", over two columns of integers.</summary>
    private bool CouldBeTitleOverParts()
    {
        if (layout.Heading is not { IsUnderlined: false, Grid: { Width: 2, HasRowNames: false } } heading)
        {
            return false;
        }

        var isWords = _grid.IsAligned || (heading.IsComment && HeaderEvidence.IsPunctuated(heading));
        var hasParts = _rows.Exists(row => row.Width == 2 && row.Cells.Take(2).All(NumberLike.CouldBePart));
        return isWords && hasParts && !HeaderEvidence.HasPlainLabels(heading);
    }

    /// <summary>A spreadsheet saves a name that is merged over two columns in the first of them.</summary>
    private bool CouldBeMergedOverParts()
    {
        var next = Column + 1;
        var isUnnamed = next < _grid.Width && _grid.Names[next] == ColumnNames.Default(next);
        var isFilled = _rows.Exists(row => NumberLike.CouldBePart(row.Cell(next)));
        return _grid.Slots[0]?.Second is null && isUnnamed && isFilled;
    }

    private Doubt SayDashed(string confirmation) => Say(
        DoubtKind.DashList,
        $"with its dash as a minus sign. Give {confirmation} to confirm, or -Header Dash,Value for a list.");

    private Doubt Say(DoubtKind kind, string reason) => Doubt.About(kind, example, _grid, reason);
}

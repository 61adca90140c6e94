namespace GaussianPS.IO;

/// <summary>How to read a file.</summary>
/// <param name="Grid">Its delimiter and columns.</param>
/// <param name="FirstLine">The first line that can be a row.</param>
/// <param name="Rows">The rows that the layout was judged by.</param>
internal sealed record TableLayout(Grid Grid, long FirstLine, List<Line> Rows)
{
    public ColumnMap Map { get; } = Grid.Schema.MapOf(Grid.Names, Grid.Slots);

    /// <summary>The header line with what stands under it, if there is one.</summary>
    public Heading? Heading { get; init; }

    public Line? Header => Heading?.Line;

    /// <summary>The line of a second table's header, if one is known already.</summary>
    public long? EndLine { get; init; }

    /// <summary>What the layout rests on that the user should hear of.</summary>
    public List<Doubt> Doubts { get; init; } = [];

    /// <summary>Whether a cell such as (120,250) is a pair here.</summary>
    public bool HoldsPairs { get; init; }

    /// <summary>Whether the header is underlined, as in a program's view.</summary>
    public bool IsView { get; init; }

    public JoinRule Joins => new(FirstLine, Grid.Used)
    {
        IsView = IsView,
        IsOwnView = IsView && Vocabulary.IsHeaderOfOwnView(Header!.Text),
    };

    public override string ToString()
    {
        var cutting = Grid.Cutter.IsByPosition
            ? "columns cut by position"
            : $"delimiter {Delimiters.Literal(Grid.Delimiter)}";
        var used = ColumnNames.List([.. Map.Used.Select(column => Map.Names[column])]);
        return $"{cutting}, data from line {FirstLine}, reading {used}";
    }
}

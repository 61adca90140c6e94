namespace GaussianPS.IO;

/// <summary>One way to see lines as a table: a delimiter, the columns' names, and where the fields stand.</summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Names">A name for each column.</param>
/// <param name="Schema">The fields that are wanted.</param>
/// <param name="Slots">Where each field stands, or null if it has no column.</param>
internal sealed record Grid(char Delimiter, string[] Names, Schema Schema, Slot?[] Slots)
{
    /// <summary>Whether the first column holds row names, which the header leaves out.</summary>
    public bool HasRowNames { get; init; }

    /// <summary>Cuts the lines if the columns are aligned.</summary>
    public AlignedCutter Cutter { get; init; } = new(Names.Length, Schema.Fields[0].CouldBe);

    /// <summary>The slots as a map. Only a grid that was matched by name can have copies of a field.</summary>
    public ColumnMap Map
    {
        get => field ?? ColumnMap.ByPlace(Schema, Names, Array.ConvertAll(Slots, slot => slot!.Value));
        private init;
    }

    public bool IsAligned => Delimiter == Delimiters.Aligned;

    public int Width => Names.Length;

    /// <summary>
    /// Whether a short row is refused. Delimiters show which cell it lacks; spaces and row names do not.
    /// </summary>
    public bool NeedsEveryCell => IsAligned || HasRowNames;

    public int[] Used => [.. Slots.SelectMany(slot => slot?.Columns ?? []).Distinct()];

    /// <summary>
    /// Whether two columns have names that we know, such as Real and Imaginary. Chance seldom gives that.
    /// </summary>
    public bool HasKnownPair => Used.Length > 1;

    /// <summary>Whether all that is read is two parts, such as two columns without names are taken for.</summary>
    public bool HasOnlyParts => Width == 2 && Slots is [{ Second: not null }];

    /// <summary>The names of the columns that hold no field.</summary>
    public IEnumerable<string> OtherNames => Enumerable.Range(0, Width).Except(Used).Select(column => Names[column]);

    /// <summary>The grid under a header, or null if no name is that of the first field.</summary>
    public static Grid? Named(char delimiter, string[] names, Schema schema) =>
        schema.FirstSlots(names) is [not null, ..] slots ? new Grid(delimiter, names, schema, slots) : null;

    /// <summary>The grid with every field found by its name.</summary>
    /// <exception cref="GaussianException">A field has no column, or more than one.</exception>
    public Grid Matched() => With(Schema.MatchFile(Names));

    /// <summary>The grid of the user's own columns, if this one reads those that -PassThru appended to them.</summary>
    public Grid? BeforeAppending()
    {
        var appended = SavedTable.Appended(Names);
        return appended.Intersect(Used).Any() && Schema.MatchWithout(Names, appended) is { } own ? With(own) : null;
    }

    /// <summary>A line of the sample, with the cells that only these columns can settle.</summary>
    public Line Cut(Line line) => IsAligned ? line.CutBy(Cutter) : line;

    public bool Fits(Line line) => line.Width <= Width && (line.Cells.Length >= Width || !NeedsEveryCell);

    /// <summary>Whether the line is a row: it fits, and the cells of the fields could be what they should.</summary>
    public bool Reads(Line line) =>
        Fits(line) && Slots[0] is not null && Enumerable.Range(0, Slots.Length).All(field => Holds(line, field));

    /// <summary>Whether even the value is in quotes. A program that writes so leaves no stray quote.</summary>
    public bool QuotesValue(Line row) => Reads(row) && row.Text.Contains($"\"{row.Cell(Slots[0]!.Value.First)}\"");

    /// <summary>The value of a row, or null if it has none.</summary>
    public Parts? ValueOf(Line row, TextRules rules) => Slots[0]?.Read(row.Cell, rules);

    private Grid With(ColumnMap map) =>
        this with { Map = map, Slots = [.. Schema.Fields.Select((_, field) => (Slot?)map.SlotOf(field))] };

    private bool Holds(Line line, int field) => Slots[field] switch
    {
        null => true,
        { Second: null } whole => Schema.Fields[field].CouldBe(line.Cell(whole.First)),
        { } parts => parts.Columns.All(column => NumberLike.CouldBePart(line.Cell(column))),
    };
}

namespace GaussianPS.IO;

/// <summary>Where a schema's fields stand in one shape of row.</summary>
/// <param name="schema">The fields.</param>
/// <param name="names">The columns.</param>
/// <param name="copies">The slots of each field. Where it has several, a row is read only if they agree.</param>
internal sealed class ColumnMap(Schema schema, IReadOnlyList<string> names, Slot[][] copies)
{
    public IReadOnlyList<string> Names { get; } = names;

    public Schema Schema => schema;

    /// <summary>Whether some field stands more than once.</summary>
    public bool HasCopies { get; } = Array.Exists(copies, slots => slots.Length > 1);

    public UnreadPart[] UnreadParts { get; } = UnreadPart.Among(names, schema.Fields[0], copies[0][0]);

    /// <summary>The names as an object can carry them.</summary>
    public string[] UniqueNames => field ??= ColumnNames.MakeUnique(Names);

    /// <summary>The columns that the fields are read from.</summary>
    public int[] Used => field ??= [.. copies.SelectMany(slots => slots.SelectMany(slot => slot.Columns).Distinct())];

    /// <summary>For fields whose places no name tells. A field past the last slot has no column.</summary>
    public static ColumnMap ByPlace(Schema schema, IReadOnlyList<string> names, params Slot[] slots) =>
        new(schema, names, Array.ConvertAll(slots, slot => new[] { slot }));

    public Slot[] CopiesOf(int field) => field < copies.Length ? copies[field] : throw Missing(schema.Fields[field]);

    public Slot SlotOf(int field) => CopiesOf(field)[0];

    /// <summary>Whether the column holds one of the two parts of the only value that is read.</summary>
    public bool HoldsPart(int column) =>
        !schema.HasTwoOperands && SlotOf(0) is { Second: not null } slot && slot.Columns.Contains(column);

    /// <summary>Whether the record's property of this name reports what the column held.</summary>
    public bool WasReadAs(int column, string property) => copies
        .SelectMany((slots, field) => slots.Select(slot => PropertyOf(column, slot, schema.Fields[field])))
        .Contains(property);

    private static string? PropertyOf(int column, Slot slot, Field field)
    {
        if (column == slot.Second)
        {
            return field.PartNames.Second;
        }

        var name = slot.Second is null ? field.Name : field.PartNames.First;
        return column == slot.First ? name : null;
    }

    private static GaussianException Missing(Field field) =>
        new(ErrorId.MissingValue, $"{field.Name} is missing. {field.Advice}");
}

namespace GaussianPS.IO;

/// <summary>Where a schema's fields stand in one shape of row.</summary>
internal sealed class ColumnMap(Schema schema, IReadOnlyList<string> names, Slot[] slots)
{
    public IReadOnlyList<string> Names { get; } = names;

    public bool IsNamedByUser => schema.IsNamedByUser;

    /// <summary>The names as an object can carry them.</summary>
    public string[] UniqueNames => field ??= ColumnNames.MakeUnique(Names);

    /// <summary>The columns that the fields are read from.</summary>
    public int[] Used => field ??= [.. slots.SelectMany(slot => slot.Columns)];

    /// <summary>A bare value fills the first field and has no columns for the others.</summary>
    public static ColumnMap ForBareValue(Schema schema, Slot slot) => new(schema, [], [slot]);

    public Slot SlotOf(int field) => field < slots.Length ? slots[field] : throw Missing(schema.Fields[field]);

    /// <summary>Whether the column holds one of the two parts of the only value that is read.</summary>
    public bool HoldsPart(int column) =>
        !schema.HasTwoOperands && slots[0] is { Second: not null } slot && slot.Columns.Contains(column);

    /// <summary>Whether the record's property of this name reports what the column held.</summary>
    public bool WasReadAs(int column, string property) =>
        slots.Where((slot, field) => PropertyOf(column, slot, schema.Fields[field]) == property).Any();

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

namespace GaussianPS.IO;

/// <summary>One way to write a field: a column, or a pair of columns, each with its spellings.</summary>
internal sealed class ColumnChoice(string[] first, string[]? second = null)
{
    // No choice has this many spellings for a part, so a name repeats among so many columns.
    private const int MostColumns = 8;

    private string[] Spellings { get; } = [.. first, .. second ?? []];

    /// <summary>Whether real_part and RealPart count as Real part.</summary>
    public bool IgnoresSpacing { get; init; }

    private HashSet<string> FirstKeys => field ??= Keys(first);

    private HashSet<string> SecondKeys => field ??= Keys(second ?? []);

    public bool IsAmong(IReadOnlyList<string> names) => FirstSlot(names) is not null;

    public Slot? FirstSlot(IReadOnlyList<string> names)
    {
        List<Slot> slots = [];
        AddSlots(names, slots);
        return slots.Count > 0 ? slots[0] : null;
    }

    public bool Knows(string name) => Key(name) is var key && (FirstKeys.Contains(key) || SecondKeys.Contains(key));

    /// <summary>Whether one of the spellings could stand in the text as a name.</summary>
    public bool IsMentionedIn(string text) => Array.Exists(Spellings, spelling => IgnoresSpacing
        ? ColumnNames.Unspaced(text).IndexOf(ColumnNames.Unspaced(spelling), StringComparison.OrdinalIgnoreCase) >= 0
        : ColumnNames.IsWordOf(text, ColumnNames.Trim(spelling)));

    /// <summary>Adds the slots that these names offer. More than one means that a part stands twice.</summary>
    public void AddSlots(IReadOnlyList<string> names, List<Slot> slots)
    {
        foreach (var column in Columns(names, FirstKeys))
        {
            if (second is null)
            {
                slots.Add(new Slot(column));
                continue;
            }

            foreach (var partner in Columns(names, SecondKeys))
            {
                slots.Add(new Slot(column, partner));
            }
        }
    }

    private string Key(string name) => ColumnNames.Trim(IgnoresSpacing ? ColumnNames.Unspaced(name) : name);

    private HashSet<string> Keys(string[] spellings) => new(spellings.Select(Key), StringComparer.OrdinalIgnoreCase);

    private List<int> Columns(IReadOnlyList<string> names, HashSet<string> keys)
    {
        List<int> columns = [];
        for (var column = 0; column < names.Count && columns.Count < MostColumns; column++)
        {
            if (keys.Contains(Key(names[column])))
            {
                columns.Add(column);
            }
        }

        return columns;
    }
}

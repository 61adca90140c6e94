namespace GaussianPS.IO;

/// <summary>One way to write a field: a column, or a pair of columns, each with its spellings.</summary>
internal sealed class ColumnChoice(string[] first, string[]? second = null)
{
    // No choice has this many spellings for a part, so a name repeats among so many columns.
    private const int MostColumns = 8;

    private string[] Spellings { get; } = [.. first, .. second ?? []];

    /// <summary>Whether real_part and RealPart count as Real part.</summary>
    public bool IgnoresSpacing { get; init; }

    public bool IsAmong(IReadOnlyList<string> names) => FirstSlot(names) is not null;

    public Slot? FirstSlot(IReadOnlyList<string> names)
    {
        List<Slot> slots = [];
        AddSlots(names, slots);
        return slots.Count > 0 ? slots[0] : null;
    }

    public bool Knows(string name) => Array.Exists(Spellings, spelling => Matches(name, spelling));

    /// <summary>Whether one of the spellings could stand in the text as a name.</summary>
    public bool IsMentionedIn(string text) => Array.Exists(Spellings, spelling => IgnoresSpacing
        ? ColumnNames.Unspaced(text).IndexOf(ColumnNames.Unspaced(spelling), StringComparison.OrdinalIgnoreCase) >= 0
        : ColumnNames.IsWordOf(text, ColumnNames.Trim(spelling)));

    /// <summary>Adds the slots that these names offer. More than one means that a part stands twice.</summary>
    public void AddSlots(IReadOnlyList<string> names, List<Slot> slots)
    {
        foreach (var column in Columns(names, first))
        {
            if (second is null)
            {
                slots.Add(new Slot(column));
                continue;
            }

            foreach (var partner in Columns(names, second))
            {
                slots.Add(new Slot(column, partner));
            }
        }
    }

    private bool Matches(string name, string spelling) => IgnoresSpacing
        ? ColumnNames.Match(ColumnNames.Unspaced(name), ColumnNames.Unspaced(spelling))
        : ColumnNames.Match(name, spelling);

    private List<int> Columns(IReadOnlyList<string> names, string[] spellings)
    {
        List<int> columns = [];
        for (var column = 0; column < names.Count && columns.Count < MostColumns; column++)
        {
            var name = names[column];
            if (Array.Exists(spellings, spelling => Matches(name, spelling)))
            {
                columns.Add(column);
            }
        }

        return columns;
    }
}

namespace GaussianPS.IO;

/// <summary>One way to write a field: a column, or a pair of columns, each with its spellings.</summary>
internal sealed class ColumnChoice(string[] first, string[]? second = null)
{
    public string[] Spellings { get; } = [.. first, .. second ?? []];

    public bool IsAmong(IReadOnlyList<string> names) => FirstSlot(names) is not null;

    public Slot? FirstSlot(IReadOnlyList<string> names)
    {
        List<Slot> slots = [];
        AddSlots(names, slots);
        return slots.Count > 0 ? slots[0] : null;
    }

    /// <summary>Adds the slots that these names offer. More than one means that a column stands twice.</summary>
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

    /// <summary>The columns with one of these names. Two are enough to show that there is a choice.</summary>
    private static List<int> Columns(IReadOnlyList<string> names, string[] spellings)
    {
        List<int> columns = [];
        for (var column = 0; column < names.Count && columns.Count < 2; column++)
        {
            var name = names[column];
            if (Array.Exists(spellings, spelling => ColumnNames.Match(name, spelling)))
            {
                columns.Add(column);
            }
        }

        return columns;
    }
}

namespace GaussianPS.Input;

/// <summary>One way to write a field: a column, or a pair of columns, each with its spellings.</summary>
internal sealed class ColumnChoice(string[] first, string[]? second = null)
{
    /// <summary>Every slot that these names offer. More than one means that a column stands twice.</summary>
    public IEnumerable<Slot> Find(IReadOnlyList<string> names) => second is null
        ? Columns(names, first).Select(column => new Slot(column))
        : Columns(names, first).Take(2).SelectMany(real => Columns(names, second).Take(2).Select(imaginary => new Slot(real, imaginary)));

    /// <summary>The names that a row would have to gain for this choice to match, or to match under a fuller name.</summary>
    public IEnumerable<string> Rivals(IReadOnlyList<string> names)
    {
        IEnumerable<string> Fuller(string[] spellings) => spellings.TakeWhile(spelling => !Columns(names, [spelling]).Any());
        return Columns(names, first).Any() ? Fuller(first).Concat(Fuller(second ?? [])) : first;
    }

    private static IEnumerable<int> Columns(IReadOnlyList<string> names, string[] spellings) =>
        Enumerable.Range(0, names.Count).Where(column => spellings.Any(spelling => ColumnNames.Match(names[column], spelling)));
}

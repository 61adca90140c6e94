namespace GaussianPS.IO;

/// <summary>
/// The places of a header's names. A row is lined up with them if each of its cells starts where its name starts or
/// ends where its name ends, and the words within a cell are one space apart.
/// </summary>
/// <param name="names">Where each name stands.</param>
/// <param name="isRightAligned">The columns whose cells are known to end with their name.</param>
internal sealed class Ruler(Extent[] names, bool[] isRightAligned)
{
    /// <summary>Stands for the name of a column of row names, which start at the margin.</summary>
    public static Extent Margin => new(0, 0);

    /// <summary>
    /// A ruler that has learnt from some rows, given as their words, which columns are aligned to the right.
    /// </summary>
    public static Ruler Learn(Extent[] names, List<List<Extent>> rows)
    {
        static bool Starts(List<Extent> row, Extent name) => row.Exists(word => word.Start == name.Start);
        static bool Ends(List<Extent> row, Extent name) => row.Exists(word => word.End == name.End);
        bool IsRightAligned(Extent name) =>
            rows.Count(row => Ends(row, name)) > rows.Count(row => Starts(row, name));

        // A word that stands under two names is no cell, and shows nothing.
        rows = rows.ConvertAll(row => row.FindAll(word => names.Count(word.Overlaps) < 2));
        return new Ruler(names, Array.ConvertAll(names, IsRightAligned));
    }

    public Ruler MovedTo(Extent[] places) => new(places, isRightAligned);

    /// <summary>
    /// Puts the words under their names. Returns how many cells are filled, or 0 if they do not line up.
    /// </summary>
    /// <param name="line">The line.</param>
    /// <param name="words">Its words, with each sum as one.</param>
    /// <param name="cells">Takes the cells.</param>
    public int Place(Chars line, List<Extent> words, List<Extent> cells)
    {
        var filled = Place(words, cells);
        if (filled > 0)
        {
            return filled;
        }

        // A label such as 65+ makes a sum with the 3i in the next column, but padding stands between them.
        var text = line.ToString();
        return text.Contains("+  ") || text.Contains("-  ") ? Place(Words.Of(text), cells) : 0;
    }

    private int Place(List<Extent> words, List<Extent> cells)
    {
        cells.Clear();
        var (next, filled) = (0, 0);
        for (var column = 0; column < names.Length; column++)
        {
            var last = next < words.Count ? LastWordOfCell(words, next, column) : -1;
            if (last < 0)
            {
                cells.Add(default);
                continue;
            }

            cells.Add(last == next ? words[next] : words[next].Through(words[last]));
            next = last + 1;
            filled++;
        }

        return next == words.Count ? filled : 0;
    }

    /// <summary>The last word of the cell that starts with a word, or -1 if that word is not in this column.</summary>
    private int LastWordOfCell(List<Extent> words, int first, int column)
    {
        var name = names[column];
        var startsWithName = words[first].Start == name.Start && !isRightAligned[column];
        var last = -1;
        for (var k = first; k < words.Count && !Intrudes(words[k], column); k++)
        {
            if (k > first && words[k].Start != words[k - 1].End + 1)
            {
                break;
            }

            if (!startsWithName && words[k].End == name.End)
            {
                return k;
            }

            last = startsWithName ? k : -1;
        }

        return last;
    }

    private bool Intrudes(Extent word, int column)
    {
        var reachesBack = column > 0 && word.Start < names[column - 1].End;
        var reachesOn = column + 1 < names.Length && word.End > names[column + 1].Start;
        return reachesBack || reachesOn;
    }
}

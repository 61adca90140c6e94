using System.Runtime.CompilerServices;

namespace GaussianPS.IO;

/// <summary>
/// Cuts a line of a table whose columns are parted by spaces: by position if it can, or else by words.
/// </summary>
/// <param name="width">The number of columns, or 0 if that is not known yet.</param>
/// <param name="isValue">Whether some words are one value.</param>
/// <param name="ruler">The places of the names, if the table is lined up with them.</param>
/// <param name="areCellsWords">
/// Whether each cell has been one word, so that a row out of line can still be trusted.
/// </param>
internal sealed class AlignedCutter(
    int width, Func<string, bool> isValue, Ruler? ruler = null, bool areCellsWords = true)
{
    private readonly List<Extent> _placed = [];

    public bool IsByPosition => ruler is not null;

    /// <summary>The same cutter under a header that stands elsewhere.</summary>
    public AlignedCutter Under(Extent[] places) => new(width, isValue, ruler?.MovedTo(places), areCellsWords);

    /// <summary>Finds the cells. Returns false if they cannot be trusted to stand under their names.</summary>
    [MethodImpl(Jit.Hot)]
    public bool TryCut(Chars line, List<Extent> cells)
    {
        var hasTabs = line.IndexOf('\t') >= 0;
        if (hasTabs && TryCutAtTabs(line, cells))
        {
            return true;
        }

        Words.Find(line, cells);
        Words.JoinSums(line, cells, isValue);
        if (!hasTabs && ruler?.Place(line, cells, _placed) > 0)
        {
            cells.Clear();
            cells.AddRange(_placed);
            return true;
        }

        return areCellsWords || cells.Count != width;
    }

    public string[] Texts(string line) => Texts(line, out _);

    public string[] Texts(string line, out bool isLinedUp)
    {
        List<Extent> cells = [];
        isLinedUp = TryCut(line, cells);
        return [.. cells.Select(cell => cell.In(line).ToString())];
    }

    /// <summary>Tabs outrank spaces where they give the line just its number of cells.</summary>
    private bool TryCutAtTabs(Chars line, List<Extent> cells)
    {
        var start = 0;
        while (start < line.Length && Words.IsGap(line[start]))
        {
            start++;
        }

        cells.Clear();
        for (var k = start; k <= line.Length; k++)
        {
            if (k == line.Length || line[k] == '\t')
            {
                cells.Add(new Extent(start, k));
                start = k + 1;
            }
        }

        return cells.Count == width && line.IndexOf('"') < 0;
    }
}

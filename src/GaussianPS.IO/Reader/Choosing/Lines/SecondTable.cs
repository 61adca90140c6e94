namespace GaussianPS.IO;

/// <summary>
/// A different header starts a second table, whose rows must not pass for ours.
/// </summary>
internal static class SecondTable
{
    /// <summary>Whether a line with no number in it names columns that we know.</summary>
    public static bool IsNamedBy(Line line, Grid grid)
    {
        if (line.HasNumber || !grid.Schema.Mentions(line.Text) || IsRowWithoutValues(line, grid))
        {
            return false;
        }

        // In a single column, a stray letter moves nothing.
        if (grid.Width == 1 && line.Text.Trim().Length == 1)
        {
            return false;
        }

        // im is a value too, so re,im can read as a row.
        var isRow = grid.Reads(line);
        return Readings(line, grid).Any(named => IsHeaderLike(named, line) && (named.HasKnownPair || !isRow));
    }

    /// <summary>
    /// Whether a comment is a header in NumPy's style that puts the fields in other columns than ours.
    /// </summary>
    public static bool IsNamedByComment(Line comment, Grid grid) =>
        grid.Schema.Mentions(comment.Text) && Readings(comment, grid).Any(named => MovesFields(named, grid));

    /// <summary>After a blank line, several different words are a header even if we know none of them.</summary>
    public static bool IsUnknownHeader(Line line, Grid grid)
    {
        static bool IsWord(string name) => name.Length > 0 && char.IsLetter(name[0]) && !NumberLike.IsMissingMark(name);

        var names = line.Cells.Take(line.Width).Select(cell => cell.Trim()).ToList();
        if (names is [var only])
        {
            return grid.Width == 1 && only.Length > 1 && KnownWords.Labels.Contains(only);
        }

        var isSentence = line.Text.Contains(", ") || Prose.IsAmong(names);
        if (isSentence || !names.TrueForAll(IsWord) || names.Distinct().Count() < names.Count)
        {
            return false;
        }

        // A label beside one bad cell has the same shape, unless each word has a capital.
        var couldBeBadRow = names.Count == grid.Width && grid.Used.Length == 1;
        return !couldBeBadRow || names.TrueForAll(name => char.IsUpper(name[0]));
    }

    public static GaussianException Error(string text) => new(
        ErrorId.MalformedRow,
        $"{Excerpt.Quote(text)} starts a second table, so the rest of the file was not read. "
        + "Save each table in a file of its own.")
    { EndsFile = true };

    /// <summary>
    /// Whether some names put the fields in other columns than a grid does, with only plain labels beside them.
    /// </summary>
    public static bool MovesFields(Grid named, Grid grid)
    {
        var isHeader = named.Width > 1 && named.OtherNames.All(KnownWords.Labels.Contains);
        return isHeader && !named.Slots.SequenceEqual(grid.Slots);
    }

    /// <summary>The grids that a line would head, by any delimiter and without any comment mark.</summary>
    public static IEnumerable<Grid> Readings(Line line, Grid grid)
    {
        line = line.Uncommented();
        foreach (var delimiter in Delimiters.Real.Append(Delimiters.Aligned).Prepend(grid.Delimiter).Distinct())
        {
            if (Grid.Named(delimiter, line.SplitBy(delimiter).Names, grid.Schema) is { } named)
            {
                yield return named;
            }
        }
    }

    private static bool IsHeaderLike(Grid named, Line line)
    {
        if (!named.IsAligned && !line.Text.Contains($"{named.Delimiter} "))
        {
            return true;
        }

        // Parted by spaces, it could be a sentence.
        return !Prose.IsAmong(named.OtherNames) && (named.HasKnownPair || named.Width <= Widths.SecondHeaderWords);
    }

    /// <summary>Such as z,NA,NA: a row whose label happens to be the name of a column.</summary>
    private static bool IsRowWithoutValues(Line line, Grid grid) =>
        line.Cells.Length == grid.Width && grid.Used.All(column => NumberLike.IsMissingMark(line.Cells[column]));
}

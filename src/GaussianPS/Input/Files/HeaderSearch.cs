namespace GaussianPS.Input;

/// <summary>Finds the line that names the columns we know. The lines above it are titles.</summary>
internal static class HeaderSearch
{
    public static TableLayout? Find(List<Sample> samples, Schema schema)
    {
        var candidates = samples.SelectMany(sample => Candidates(sample, schema.Fields[0])).ToList();

        // Spaces also stand inside titles and cells, so they part columns only where nothing else does.
        var isDelimited = candidates.Any(candidate => !candidate.IsAligned && candidate.HasRowOfItsWidth);
        var best = candidates
            .Where(candidate => !candidate.IsAligned || samples.Count == 1 || (!isDelimited && candidate.HasRowOfItsWidth))
            .OrderByDescending(candidate => candidate.Below.Count(candidate.Reads))
            .ThenByDescending(candidate => candidate.Names.Length)
            .FirstOrDefault();
        if (best is null)
        {
            return null;
        }

        var firstLine = (best.Below.FirstOrDefault() is { } next && IsUnderline(next) ? next : best.Header).Number + 1;
        return new TableLayout(best.Sample.Delimiter, firstLine, schema.Match(best.Names, isFile: true));
    }

    private static IEnumerable<Candidate> Candidates(Sample sample, Field field) =>
        from header in sample.Lines
        where !header.Cells.All(NumberLike.StartsAsNumber)
        from names in Spellings(header.Cells, sample.Delimiter)
        from slot in field.Candidates(names).Take(1)
        let candidate = new Candidate(sample, header, names, field, slot)

        // A line with data above it is no header, or that data would be dropped in silence.
        where !sample.Lines.TakeWhile(line => line.Number < header.Number).Any(candidate.Reads)
        select candidate;

    /// <summary>The names as they stand, and without the comment mark that NumPy and gnuplot put before a header.</summary>
    private static IEnumerable<string[]> Spellings(string[] cells, char delimiter)
    {
        var names = cells.Select((cell, column) => ColumnNames.Trim(cell) is { Length: > 0 } name ? name : ColumnNames.Default(column)).ToArray();
        yield return names;
        if (names[0] == "#" && delimiter == Delimiters.Aligned)
        {
            yield return [.. names.Skip(1)];
        }
        else if (names[0] is ['#', _, ..])
        {
            yield return [names[0].Substring(1).Trim(), .. names.Skip(1)];
        }
    }

    // Format-Table and Markdown rule off the header with dashes.
    private static bool IsUnderline(SampleLine line) =>
        line.Cells.All(cell => cell.All(c => c is '-' or '=' or ':' or ' ')) && line.Cells.Any(cell => cell.Contains("---"));

    private sealed record Candidate(Sample Sample, SampleLine Header, string[] Names, Field Field, Slot Slot)
    {
        public bool IsAligned => Sample.Delimiter == Delimiters.Aligned;

        public IEnumerable<SampleLine> Below => Sample.Lines.Where(line => line.Number > Header.Number);

        public bool HasRowOfItsWidth => !Below.Any() || Below.Any(line => line.Width == Names.Length);

        public bool Reads(SampleLine line) => (IsAligned ? line.Width == Names.Length : line.Width <= Names.Length) && line.Holds(Field, Slot);
    }
}

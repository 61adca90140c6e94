namespace GaussianPS.IO;

/// <summary>The ways in which a line names columns, with real delimiters before spaces.</summary>
internal sealed class NameSplits(TableSample sample, Schema schema)
{
    public IEnumerable<HeaderCandidate> At(long number)
    {
        var delimited = sample.Delimiters
            .Where(delimiter => delimiter != Delimiters.Aligned)
            .SelectMany(delimiter => Delimited(delimiter, number))
            .ToList();
        foreach (var candidate in delimited.Where(candidate => candidate.Grid.Width > 1))
        {
            yield return RowNames.Under(candidate) ?? candidate;
        }

        var aligned = sample.Delimiters.Contains(Delimiters.Aligned) ? Aligned(number) : [];
        var single = OneColumn(delimited.FindAll(candidate => candidate.Grid.Width == 1), aligned);
        if (single is not null)
        {
            yield return single;
        }

        // In "# value", the # may name a column too.
        foreach (var candidate in single is { IsComment: false } ? [] : aligned)
        {
            yield return candidate;
        }
    }

    /// <summary>One name heads whole lines, unless the rows have row names or trailing delimiters.</summary>
    private static HeaderCandidate? OneColumn(List<HeaderCandidate> readings, IEnumerable<HeaderCandidate> aligned)
    {
        if (readings.Count == 0)
        {
            return null;
        }

        var whole = readings.Find(reading => reading.Grid.Delimiter == Delimiters.None);
        var withRowNames = readings.Select(RowNames.Under).Concat(aligned.Where(reading => reading.Grid.HasRowNames));
        if (withRowNames.FirstOrDefault(reading => reading is not null) is { } named)
        {
            return whole is null ? named : RowNames.Settle(named, whole);
        }

        var rowsRead = whole?.Rows.Count(whole.Grid.Reads) ?? -1;
        return readings.Find(reading => reading.Rows.Count(reading.Grid.Reads) > rowsRead) ?? whole;
    }

    private Line? LineAt(char delimiter, long number)
    {
        var line = sample[delimiter].Find(line => line.Number == number);
        var couldBeNames = line is { IsSound: true } && !line.Names.All(name => NumberLike.StartsAsNumber(name));
        return couldBeNames ? line : null;
    }

    private IEnumerable<HeaderCandidate> Delimited(char delimiter, long number)
    {
        if (LineAt(delimiter, number) is not { } line)
        {
            return [];
        }

        var names = NamesOf(line, delimiter);

        // NumPy and gnuplot put a comment mark before their header.
        var uncommented = names[0].TrimStart('#').TrimStart();
        names[0] = schema.Knows(uncommented) ? uncommented : names[0];
        var grid = Grid.Named(delimiter, names, schema);
        return grid is null ? [] : [HeaderCandidate.Over(sample[delimiter], line, grid)];
    }

    /// <summary>A blank at the end is a name if some row fills its column, and else a trailing delimiter.</summary>
    private string[] NamesOf(Line header, char delimiter)
    {
        var rows = sample[delimiter]
            .SkipWhile(row => row.Number < header.Number)
            .Where(row => row.Cells.Length == header.Cells.Length);
        return ColumnNames.FromHeader(header.Cells.Take(rows.Max(row => row.Width)));
    }

    private IEnumerable<HeaderCandidate> Aligned(long number)
    {
        if (LineAt(Delimiters.Aligned, number) is not { } line)
        {
            yield break;
        }

        var lines = sample[Delimiters.Aligned];
        var next = lines.Find(other => other.Number == number + 1);
        foreach (var (places, isUnderlined) in Alignment.PlacesOfNames(line, next))
        {
            var names = ColumnNames.FromHeader(places.Select(place => place.In(line.Text).ToString()));
            if (Grid.Named(Delimiters.Aligned, names, schema) is { } grid)
            {
                var candidate = HeaderCandidate.Over(lines, line, grid) with { IsUnderlined = isUnderlined };
                var linedUp = Alignment.LineUp(candidate, places);
                var hasNoMargin = isUnderlined || (linedUp is not null && places[0].Start == 0);
                var withRowNames = hasNoMargin ? null : RowNames.UnderAligned(candidate, places, linedUp is not null);
                yield return withRowNames ?? linedUp ?? candidate;
            }
        }
    }
}

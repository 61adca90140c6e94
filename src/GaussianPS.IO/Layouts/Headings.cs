namespace GaussianPS.IO;

/// <summary>Rule 3, for a header: the ways in which a line names columns, with real delimiters before spaces.</summary>
internal sealed class Headings(Samples samples, Schema schema)
{
    public IEnumerable<Heading> At(long number)
    {
        var delimited = samples.Delimiters
            .Where(delimiter => delimiter != Delimiters.Aligned)
            .SelectMany(delimiter => Delimited(delimiter, number))
            .ToList();
        foreach (var heading in delimited.Where(heading => heading.Grid.Width > 1))
        {
            yield return RowNames.Under(heading) ?? heading;
        }

        var aligned = samples.Delimiters.Contains(Delimiters.Aligned) ? Aligned(number) : [];
        var single = OneColumn(delimited.FindAll(heading => heading.Grid.Width == 1), aligned);
        if (single is not null)
        {
            yield return single;
        }

        // In "# value", the # may name a column too.
        foreach (var heading in single is { IsComment: false } ? [] : aligned)
        {
            yield return heading;
        }
    }

    /// <summary>One name heads whole lines, unless the rows have row names or trailing delimiters.</summary>
    private static Heading? OneColumn(List<Heading> readings, IEnumerable<Heading> aligned)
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
        var line = samples[delimiter].Find(line => line.Number == number);
        var couldBeNames = line is { IsSound: true } && !line.Names.All(name => NumberLike.StartsAsNumber(name));
        return couldBeNames ? line : null;
    }

    private IEnumerable<Heading> Delimited(char delimiter, long number)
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
        return grid is null ? [] : [Heading.Over(samples[delimiter], line, grid)];
    }

    /// <summary>A blank at the end is a name if some row fills its column, and else a trailing delimiter.</summary>
    private string[] NamesOf(Line header, char delimiter)
    {
        var rows = samples[delimiter]
            .SkipWhile(row => row.Number < header.Number)
            .Where(row => row.Cells.Length == header.Cells.Length);
        return ColumnNames.FromHeader(header.Cells.Take(rows.Max(row => row.Width)));
    }

    private IEnumerable<Heading> Aligned(long number)
    {
        if (LineAt(Delimiters.Aligned, number) is not { } line)
        {
            yield break;
        }

        var sample = samples[Delimiters.Aligned];
        var next = sample.Find(other => other.Number == number + 1);
        foreach (var (places, isUnderlined) in Alignment.PlacesOfNames(line, next))
        {
            var names = ColumnNames.FromHeader(places.Select(place => place.In(line.Text).ToString()));
            if (Grid.Named(Delimiters.Aligned, names, schema) is { } grid)
            {
                var heading = Heading.Over(sample, line, grid) with { IsUnderlined = isUnderlined };
                var linedUp = Alignment.LineUp(heading, places);
                var hasNoMargin = isUnderlined || (linedUp is not null && places[0].Start == 0);
                var withRowNames = hasNoMargin ? null : RowNames.UnderAligned(heading, places, linedUp is not null);
                yield return withRowNames ?? linedUp ?? heading;
            }
        }
    }
}

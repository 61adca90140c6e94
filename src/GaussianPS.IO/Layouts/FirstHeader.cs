namespace GaussianPS.IO;

/// <summary>
/// Rule 2: the header is the first line that names known columns and has rows. Lines above it are titles.
/// </summary>
internal static class FirstHeader
{
    public static Heading? Find(Samples samples, Schema schema)
    {
        bool IsOneSetting(Line row) => IsSetting(row, samples);

        Heading? informal = null;
        Heading? overSettings = null;
        Heading? rowless = null;
        foreach (var (heading, role) in Candidates(samples, schema))
        {
            // An informal header gives way to any header between it and its first row.
            if (informal?.Rows[0].Number <= heading.Line.Number)
            {
                break;
            }

            // Parameter,Value over settings gives way to the names of both parts.
            if (overSettings is not null)
            {
                var namesParts = role == LineRole.Header && heading.Grid.HasKnownPair && !heading.IsComment;
                return namesParts ? heading : overSettings;
            }

            switch (role)
            {
                case LineRole.Header when IsInformal(heading):
                    informal = heading;
                    break;
                case LineRole.Header when IsEmptyTable(rowless, heading):
                    return rowless;
                case LineRole.Header when heading.Grid.Width == 2 && heading.Rows.TrueForAll(IsOneSetting):
                    overSettings = heading;
                    break;
                case LineRole.Header:
                    return heading;
                case LineRole.HasNoRows:
                    rowless ??= heading;
                    break;
            }
        }

        return overSettings ?? informal ?? rowless;
    }

    /// <summary>One line of values above a header is a title, such as a year. Several are a table.</summary>
    public static bool IsBelowTable(Heading heading, Samples samples) => LinesAbove(heading, samples)
        .Count(line => IsAllNumbers(line, samples) || (heading.Grid.Reads(line) && !IsSetting(line, samples))) > 1;

    public static bool IsAllNumbers(Line line, Samples samples) => samples.Delimiters
        .Select(line.SplitBy)
        .Any(split => split.Width > 0 && split.Cells.Take(split.Width).All(NumberLike.IsNumber));

    /// <summary>A label and a plain number, such as Seed,42.</summary>
    public static bool IsSetting(Line line, Samples samples) => samples.Delimiters
        .Select(line.SplitBy)
        .Where(split => split.Width == 2)
        .Any(split => !NumberLike.CouldBeValue(split.Cells[0]) && NumberLike.IsPlainNumber(split.Cells[1]));

    private static IEnumerable<(Heading, LineRole)> Candidates(Samples samples, Schema schema)
    {
        var headings = new Headings(samples, schema);
        foreach (var line in samples[samples.Delimiters[0]].Where(line => schema.Mentions(line.Text)))
        {
            foreach (var heading in headings.At(line.Number).Where(heading => !IsAmongRows(heading, samples)))
            {
                var role = HeaderEvidence.Judge(heading);
                yield return (heading, role);
                if (role == LineRole.Header)
                {
                    break;
                }
            }
        }
    }

    /// <summary>A comment, a sentence, or a single word that no row bears out.</summary>
    private static bool IsInformal(Heading heading)
    {
        var isIdleWord = heading.Grid.Width == 1 && !heading.Rows.Exists(heading.Grid.Reads);
        return heading.IsComment || HeaderEvidence.HasProse(heading) || isIdleWord;
    }

    /// <summary>
    /// A comment or a lone letter is too weak to turn the row above it into a title, unless that is a year.
    /// </summary>
    private static bool IsAmongRows(Heading heading, Samples samples)
    {
        var isWeak = heading.IsComment || heading.Grid.Names is [{ Length: 1 }];
        var rowsAbove = LinesAbove(heading, samples).Where(heading.Grid.Reads);
        return isWeak && rowsAbove.Any(line => !IsYear(line.Text.Trim()));
    }

    private static bool IsYear(string text) =>
        text is ['1', '9', _, _] or ['2', '0', _, _] && text.All(TextCursor.IsDigit);

    /// <summary>Real,Imaginary with no rows, and then Statistic,Value, is an empty table and its summary.</summary>
    private static bool IsEmptyTable(Heading? rowless, Heading next) =>
        rowless is { Grid: { HasKnownPair: true, IsAligned: false } } && !next.Grid.HasKnownPair;

    private static IEnumerable<Line> LinesAbove(Heading heading, Samples samples) => samples[heading.Grid.Delimiter]
        .TakeWhile(line => line.Number < heading.Line.Number)
        .Where(line => !SkippedLines.IsComment(line))
        .Select(heading.Grid.Cut);
}

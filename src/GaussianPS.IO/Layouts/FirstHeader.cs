namespace GaussianPS.IO;

/// <summary>
/// Rule 2: the header is the first line that names known columns and has rows. Lines above it are titles.
/// </summary>
internal static class FirstHeader
{
    /// <exception cref="GaussianException">The only such line could as well be a title.</exception>
    public static Heading? Find(Samples samples, Schema schema)
    {
        Heading? informal = null;
        Heading? doubtful = null;
        Heading? rowless = null;
        foreach (var (heading, verdict) in Candidates(samples, schema))
        {
            // An informal header gives way to any header between it and its first row.
            if ((informal ?? doubtful)?.Rows[0].Number <= heading.Line.Number)
            {
                break;
            }

            switch (verdict)
            {
                case Verdict.Header when IsInformal(heading):
                    informal = heading;
                    break;
                case Verdict.Header:
                    return IsEmptyTable(rowless, heading) ? rowless : heading;
                case Verdict.CouldBeTitle:
                    doubtful ??= heading;
                    break;
                case Verdict.HasNoRows:
                    rowless ??= heading;
                    break;
            }
        }

        if (informal is null && doubtful is not null)
        {
            throw Refusals.TitleOrHeader(doubtful);
        }

        return informal ?? rowless;
    }

    /// <summary>The lines above a header that are rows of its table, or are nothing but numbers.</summary>
    public static List<Line> ValuesAbove(Heading heading, Samples samples)
    {
        bool IsAllNumbers(Line line) => samples.Delimiters
            .Select(line.SplitBy)
            .Any(split => split.Width > 0 && split.Cells.Take(split.Width).All(NumberLike.IsNumber));

        return [.. LinesAbove(heading, samples).Where(line => heading.Grid.Reads(line) || IsAllNumbers(line))];
    }

    private static IEnumerable<(Heading, Verdict)> Candidates(Samples samples, Schema schema)
    {
        var headings = new Headings(samples, schema);
        foreach (var line in samples[samples.Delimiters[0]].Where(line => schema.Mentions(line.Text)))
        {
            foreach (var heading in headings.At(line.Number).Where(heading => !IsAmongRows(heading, samples)))
            {
                var verdict = HeaderEvidence.Judge(heading);
                yield return (heading, verdict);
                if (verdict == Verdict.Header)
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

namespace GaussianPS.IO;

/// <summary>
/// The header is the first line that names known columns and has rows. Lines above it are titles.
/// </summary>
internal static class HeaderSearch
{
    public static HeaderCandidate? Find(TableSample sample, Schema schema)
    {
        bool IsOneSetting(Line row) => IsSetting(row, sample);

        HeaderCandidate? informal = null;
        HeaderCandidate? overSettings = null;
        HeaderCandidate? rowless = null;
        foreach (var (candidate, role) in Candidates(sample, schema))
        {
            // An informal header gives way to any header between it and its first row.
            if (informal?.Rows[0].Number <= candidate.Line.Number)
            {
                break;
            }

            // Parameter,Value over settings gives way to the names of both parts.
            if (overSettings is not null)
            {
                var namesParts = role == LineRole.Header && candidate.Grid.HasKnownPair && !candidate.IsComment;
                return namesParts ? candidate : overSettings;
            }

            switch (role)
            {
                case LineRole.Header when IsInformal(candidate):
                    informal = candidate;
                    break;
                case LineRole.Header when IsEmptyTable(rowless, candidate):
                    return rowless;
                case LineRole.Header when candidate.Grid.Width == 2 && candidate.Rows.TrueForAll(IsOneSetting):
                    overSettings = candidate;
                    break;
                case LineRole.Header:
                    return candidate;
                case LineRole.HasNoRows:
                    rowless ??= candidate;
                    break;
            }
        }

        return overSettings ?? informal ?? rowless;
    }

    /// <summary>One line of values above a header is a title, such as a year. Several are a table.</summary>
    public static bool IsBelowTable(HeaderCandidate candidate, TableSample sample) => LinesAbove(candidate, sample)
        .Count(line => IsAllNumbers(line, sample) || (candidate.Grid.Reads(line) && !IsSetting(line, sample))) > 1;

    public static bool IsAllNumbers(Line line, TableSample sample) => sample.Delimiters
        .Select(line.SplitBy)
        .Any(split => split.Width > 0 && split.Cells.Take(split.Width).All(NumberLike.IsNumber));

    /// <summary>A label and a plain number, such as Seed,42.</summary>
    public static bool IsSetting(Line line, TableSample sample) => sample.Delimiters
        .Select(line.SplitBy)
        .Where(split => split.Width == 2)
        .Any(split => !NumberLike.CouldBeValue(split.Cells[0]) && NumberLike.IsPlainNumber(split.Cells[1]));

    private static IEnumerable<(HeaderCandidate, LineRole)> Candidates(TableSample sample, Schema schema)
    {
        var splits = new NameSplits(sample, schema);
        foreach (var line in sample[sample.Delimiters[0]].Where(line => schema.Mentions(line.Text)))
        {
            foreach (var candidate in splits.At(line.Number).Where(candidate => !IsAmongRows(candidate, sample)))
            {
                var role = TitleOrHeader.Judge(candidate);
                yield return (candidate, role);
                if (role == LineRole.Header)
                {
                    break;
                }
            }
        }
    }

    /// <summary>A comment, a sentence, or a single word that no row bears out.</summary>
    private static bool IsInformal(HeaderCandidate candidate)
    {
        var isIdleWord = candidate.Grid.Width == 1 && !candidate.Rows.Exists(candidate.Grid.Reads);
        return candidate.IsComment || candidate.HasProse || isIdleWord;
    }

    /// <summary>
    /// A comment or a lone letter is too weak to turn the row above it into a title, unless that is a year.
    /// </summary>
    private static bool IsAmongRows(HeaderCandidate candidate, TableSample sample)
    {
        var isWeak = candidate.IsComment || candidate.Grid.Names is [{ Length: 1 }];
        var rowsAbove = LinesAbove(candidate, sample).Where(candidate.Grid.Reads);
        return isWeak && rowsAbove.Any(line => !IsYear(line.Text.Trim()));
    }

    private static bool IsYear(string text) =>
        text is ['1', '9', _, _] or ['2', '0', _, _] && text.All(TextCursor.IsDigit);

    /// <summary>Real,Imaginary with no rows, and then Statistic,Value, is an empty table and its summary.</summary>
    private static bool IsEmptyTable(HeaderCandidate? rowless, HeaderCandidate next) =>
        rowless is { Grid: { HasKnownPair: true, IsAligned: false } } && !next.Grid.HasKnownPair;

    private static IEnumerable<Line> LinesAbove(HeaderCandidate candidate, TableSample sample) =>
        sample[candidate.Grid.Delimiter]
            .TakeWhile(line => line.Number < candidate.Line.Number)
            .Where(line => !line.IsComment)
            .Select(candidate.Grid.Cut);
}

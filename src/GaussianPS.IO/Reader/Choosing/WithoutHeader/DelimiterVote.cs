namespace GaussianPS.IO;

/// <summary>Without a header that we know, the delimiter is the one under which most lines are rows.</summary>
internal static class DelimiterVote
{
    /// <param name="sample">The first lines.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="endLine">The line where another table starts, if one does.</param>
    public static TableLayout Layout(TableSample sample, TableOptions options, long? endLine)
    {
        List<Line> LinesOf(char delimiter) =>
            sample[delimiter].FindAll(line => endLine is null || line.Number < endLine);

        var trials = sample.Delimiters.Select(mark => new DelimiterTrial(mark, LinesOf(mark), options)).ToList();
        var trial = Choose(trials, options);
        var preamble = trial.Data.TakeWhile(line => !trial.IsRow(line)).ToList();
        if (!trial.HasNames && UnknownHeader(trial, preamble) is { } header)
        {
            var heading = new HeaderCandidate(header, trial.Grid with { Names = header.Names }, trial.Rows);
            if (IsColumnOfValues(trial) && !NumberLike.IsMissingMark(header.Cells[0]))
            {
                return new TableLayout(sample, heading.Grid, header.Number + 1, heading.Rows, heading)
                {
                    EndLine = endLine,
                };
            }

            // Its names give the error that lists them, unless the user has named its columns by their places.
            return heading.ToLayout(sample);
        }

        var titles = preamble.TakeWhile(line => IsTitle(line, trial)).ToList();
        var firstLine = (titles.LastOrDefault()?.Number + 1) ?? sample.FirstLine;
        return new TableLayout(sample, WithSlots(trial), firstLine, trial.Rows) { EndLine = endLine };
    }

    private static DelimiterTrial Choose(List<DelimiterTrial> trials, TableOptions options)
    {
        if (trials.Exists(trial => trial.IsDelimited))
        {
            trials.RemoveAll(trial => trial.Grid.IsAligned);
        }

        var mostRows = trials.Max(trial => trial.Rows.Count);
        var standing = trials.FindAll(trial => trial.Rows.Count == mostRows);
        if (mostRows == 0)
        {
            NoLayout.CheckBracketedOperands(standing[0].Data, options.Schema);

            // Every line will be an error, so take the trial whose errors say most.
            var byNumbers = standing.OrderByDescending(trial => trial.NumberCells);
            return byNumbers.ThenByDescending(trial => trial.Grid.Width).First();
        }

        var split = standing.Find(trial => trial.Grid.Width > 1) ?? standing[0];
        var whole = standing.Find(trial => trial.Grid.Width == 1);
        if (whole is null || whole == split || Disputed(split, whole) is not { } line)
        {
            return split;
        }

        var isSettled = options.HasCulture && split.Grid.Delimiter == ',';
        return isSettled ? whole : throw NoLayout.OneNumberOrColumns(line, split.Grid);
    }

    /// <summary>A line that is a row in both trials, with different values. 90,0 is 90 either way.</summary>
    private static Line? Disputed(DelimiterTrial split, DelimiterTrial whole)
    {
        bool HasOneValue(Line row) => split.Grid.Delimiter == ',' && row is { Width: 2, Cells: [_, "0" or "00", ..] };

        return split.Rows.Find(row => whole.Rows.Exists(other => other.Number == row.Number) && !HasOneValue(row));
    }

    /// <summary>A line above the rows with a name for each column, and no number.</summary>
    private static Line? UnknownHeader(DelimiterTrial trial, List<Line> preamble)
    {
        var grid = trial.Grid;
        var named = preamble.FindAll(line => trial.HasFullWidth(line) && !line.HasNumber && !IsPhrase(line, grid));

        // A line with known names has been judged already, and found to be a title.
        named.RemoveAll(line => Grid.Named(grid.Delimiter, line.Names, grid.Schema) is not null);
        return trial.Rows.Count > 0 ? named.LastOrDefault() : named.FirstOrDefault();
    }

    /// <summary>One column in which the unit shows what it holds, whatever its heading.</summary>
    private static bool IsColumnOfValues(DelimiterTrial trial)
    {
        var (grid, field) = (trial.Grid, trial.Grid.Schema.Fields[0]);
        var isOnlyColumn = grid.Width == 1 && field.HasParts && !field.IsNamedByUser && grid.Slots is [not null];
        return isOnlyColumn && trial.Rows.Exists(row => NumberLike.ShowsUnit(field.Ring, row.Cells[0]));
    }

    private static bool IsTitle(Line line, DelimiterTrial trial)
    {
        var grid = trial.Grid;
        if (line.Cells.Length > 0 && NumberLike.StartsAsNumber(line.Cells[0]))
        {
            return false;
        }

        // A spreadsheet pads a title with delimiters. With numbers, or under the user's names, it is a bad row instead.
        var hasEveryCell = Delimiters.IsReal(grid.Delimiter) && line.Cells.Length >= grid.Width;
        var hasNumberCells = line.Cells.Count(NumberLike.IsNumber) >= Math.Max(1, grid.Width - 1);
        var isBadRow = hasEveryCell && (hasNumberCells || trial.HasNames);
        var isPunctuated = Prose.IsPunctuated(line, trial.Rows, grid.Delimiter);
        var isWords = (grid.IsAligned || isPunctuated) && !line.HasNumber;
        var isOtherWidth = !trial.HasFullWidth(line) && !isBadRow;
        return isOtherWidth || isWords || IsPhrase(line, grid);
    }

    /// <summary>Over a single column, several words are a title, unless they are quoted or speak of one part.</summary>
    private static bool IsPhrase(Line line, Grid grid)
    {
        var words = Words.Texts(line.Text);
        var isLabelAndNumber = words.Length == 2 && NumberLike.StartsAsNumber(words[1]);
        return grid.Width == 1 && words.Length > 1 && !isLabelAndNumber && !words.Any(ValueFields.IsPartName);
    }

    private static Grid WithSlots(DelimiterTrial trial)
    {
        var grid = trial.Grid;
        if (grid.Slots[0] is not null)
        {
            return grid;
        }

        NoLayout.CheckDirection(trial);

        // An empty file lacks no column. For any other, matching gives the error.
        var isEmpty = trial.Data.Count == 0;
        return isEmpty ? grid with { Slots = [.. grid.Slots.Select(_ => (Slot?)new Slot(0))] } : grid.Matched();
    }
}

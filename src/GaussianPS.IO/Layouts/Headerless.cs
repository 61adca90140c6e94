namespace GaussianPS.IO;

/// <summary>Rule 3, without a header that we know: the delimiter is the one under which most lines are rows.</summary>
internal static class Headerless
{
    /// <param name="samples">The first lines.</param>
    /// <param name="options">What the user has said.</param>
    /// <param name="endLine">The line where another table starts, if one does.</param>
    public static TableLayout Layout(Samples samples, TableOptions options, long? endLine = null)
    {
        List<Line> LinesOf(char delimiter) =>
            samples[delimiter].FindAll(line => endLine is null || line.Number < endLine);

        var readings = samples.Delimiters.Select(mark => new Reading(mark, LinesOf(mark), options)).ToList();
        var reading = Choose(readings, options);
        var preamble = reading.Data.TakeWhile(line => !reading.IsRow(line)).ToList();
        if (!reading.HasNames && UnknownHeader(reading, preamble) is { } header)
        {
            var heading = new Heading(header, reading.Grid with { Names = header.Names }, reading.Rows);
            if (IsColumnOfValues(reading) && !Vocabulary.IsMissingMark(header.Cells[0]))
            {
                return new TableLayout(heading.Grid, header.Number + 1, heading.Rows)
                {
                    Heading = heading,
                    EndLine = endLine,
                };
            }

            // Its names give the error that lists them, unless the user has named its columns by their places.
            return heading.ToLayout();
        }

        var titles = preamble.TakeWhile(line => IsTitle(line, reading)).ToList();
        var firstLine = (titles.LastOrDefault()?.Number + 1) ?? samples.FirstLine;
        return new TableLayout(WithSlots(reading), firstLine, reading.Rows) { EndLine = endLine };
    }

    private static Reading Choose(List<Reading> readings, TableOptions options)
    {
        if (readings.Exists(reading => reading.IsDelimited))
        {
            readings.RemoveAll(reading => reading.Grid.IsAligned);
        }

        var mostRows = readings.Max(reading => reading.Rows.Count);
        var standing = readings.FindAll(reading => reading.Rows.Count == mostRows);
        if (mostRows == 0)
        {
            // Every line will be an error, so take the reading whose errors say most.
            var byNumbers = standing.OrderByDescending(reading => reading.NumberCells);
            return byNumbers.ThenByDescending(reading => reading.Grid.Width).First();
        }

        var split = standing.Find(reading => reading.Grid.Width > 1) ?? standing[0];
        var whole = standing.Find(reading => reading.Grid.Width == 1);
        if (whole is null || whole == split || Disputed(split, whole) is not { } line)
        {
            return split;
        }

        var isSettled = options.HasCulture && split.Grid.Delimiter == ',';
        return isSettled ? whole : throw Refutations.OneNumberOrColumns(line, split.Grid);
    }

    /// <summary>A line that is a row in both readings, with different values. 90,0 is 90 either way.</summary>
    private static Line? Disputed(Reading split, Reading whole)
    {
        bool HasOneValue(Line row) => split.Grid.Delimiter == ',' && row is { Width: 2, Cells: [_, "0" or "00", ..] };

        return split.Rows.Find(row => whole.Rows.Exists(other => other.Number == row.Number) && !HasOneValue(row));
    }

    /// <summary>A line above the rows with a name for each column, and no number.</summary>
    private static Line? UnknownHeader(Reading reading, List<Line> preamble)
    {
        var grid = reading.Grid;
        var named = preamble.FindAll(line => reading.HasFullWidth(line) && !line.HasNumber && !IsPhrase(line, grid));

        // A line with known names has been judged already, and found to be a title.
        named.RemoveAll(line => Grid.Named(grid.Delimiter, line.Names, grid.Schema) is not null);
        return reading.Rows.Count > 0 ? named.LastOrDefault() : named.FirstOrDefault();
    }

    /// <summary>One column in which the unit shows what it holds, whatever its heading.</summary>
    private static bool IsColumnOfValues(Reading reading)
    {
        var (grid, field) = (reading.Grid, reading.Grid.Schema.Fields[0]);
        var isOnlyColumn = grid.Width == 1 && field.HasParts && !field.IsNamedByUser && grid.Slots is [not null];
        return isOnlyColumn && reading.Rows.Exists(row => NumberLike.ShowsUnit(field.Ring, row.Cells[0]));
    }

    private static bool IsTitle(Line line, Reading reading)
    {
        var grid = reading.Grid;
        if (line.Cells.Length > 0 && NumberLike.StartsAsNumber(line.Cells[0]))
        {
            return false;
        }

        // A spreadsheet pads a title with delimiters. With numbers, or under the user's names, it is a bad row instead.
        var hasEveryCell = Delimiters.IsReal(grid.Delimiter) && line.Cells.Length >= grid.Width;
        var hasNumberCells = line.Cells.Count(NumberLike.IsNumber) >= Math.Max(1, grid.Width - 1);
        var isBadRow = hasEveryCell && (hasNumberCells || reading.HasNames);
        var isPunctuated = HeaderEvidence.IsPunctuated(line, reading.Rows, grid.Delimiter);
        var isWords = (grid.IsAligned || isPunctuated) && !line.HasNumber;
        var isOtherWidth = !reading.HasFullWidth(line) && !isBadRow;
        return isOtherWidth || isWords || IsPhrase(line, grid);
    }

    /// <summary>Over a single column, several words are a title, unless they are quoted or speak of one part.</summary>
    private static bool IsPhrase(Line line, Grid grid)
    {
        var words = Words.Texts(line.Text);
        var isLabelAndNumber = words.Length == 2 && NumberLike.StartsAsNumber(words[1]);
        return grid.Width == 1 && words.Length > 1 && !isLabelAndNumber && !words.Any(ValueFields.IsPartName);
    }

    private static Grid WithSlots(Reading reading)
    {
        var grid = reading.Grid;
        if (grid.Slots[0] is not null)
        {
            return grid;
        }

        Refutations.CheckDirection(reading);

        // An empty file lacks no column. For any other, matching gives the error.
        var isEmpty = reading.Data.Count == 0;
        var slots = isEmpty ? [.. grid.Slots.Select(_ => (Slot?)new Slot(0))] : grid.Schema.MatchFile(grid.Names);
        return grid with { Slots = slots };
    }
}

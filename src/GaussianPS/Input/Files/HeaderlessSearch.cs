namespace GaussianPS.Input;

/// <summary>The layout of a file with no header that we know: the delimiter that explains most lines, unless two do equally.</summary>
internal static class HeaderlessSearch
{
    public static TableLayout Find(List<Sample> samples, Schema schema, TextRules rules)
    {
        var readings = samples.Select(sample => new Reading(sample, schema))
            .OrderByDescending(reading => reading.Explained.Count)
            .ThenByDescending(reading => reading.Explained.Count > 0 ? 0 : reading.NumberCells)
            .ThenByDescending(reading => reading.Width)
            .ToList();
        var best = readings[0];
        var whole = readings.Find(reading => reading.Sample.Delimiter == Delimiters.None);
        if (whole is not null && best.Width > 1 && whole.Explained.Count == best.Explained.Count && Disputed(best, whole) is { } line)
        {
            // By naming a culture, the user has said what a comma inside a number means.
            best = rules.Culture is not null && best.Sample.Delimiter == ',' ? whole : throw new GaussianException(
                ErrorId.AmbiguousColumns,
                $"The file has no header, and a line such as {Excerpt.Quote(line.Cells[0])} could be one number or {best.Width} columns. "
                + $"Add a header, or give -Delimiter {Delimiters.Literal(best.Sample.Delimiter)} for columns "
                + $"or -Delimiter {Delimiters.Literal(Delimiters.None)} for one value a line.");
        }

        return best.ToLayout();
    }

    /// <summary>A line that both readings explain with different values. "90,0" is 90 either way.</summary>
    private static SampleLine? Disputed(Reading split, Reading whole) => whole.Explained.Find(line =>
        split.Explained.Find(other => other.Number == line.Number) is { } columns
        && !(split.Sample.Delimiter == ',' && columns.Cells is [_, "0" or "00"]));

    /// <summary>A sample taken as a table of its most common width.</summary>
    private sealed class Reading
    {
        private readonly Schema _schema;
        private readonly string[] _names;
        private readonly Slot[]? _slots;

        public Reading(Sample sample, Schema schema)
        {
            (Sample, _schema) = (WithEmptySecondCells(sample), schema);
            Width = Sample.Lines.GroupBy(line => line.Width)
                .OrderByDescending(lines => lines.Count(HasNumber))
                .ThenByDescending(lines => lines.Count())
                .ThenByDescending(lines => lines.Key)
                .FirstOrDefault()?.Key ?? 1;
            _names = [.. Enumerable.Range(0, Width).Select(ColumnNames.Default)];
            _slots = schema.SlotsWithoutHeader(_names);
            Explained = Sample.Lines.FindAll(Explains);
        }

        public Sample Sample { get; }

        public int Width { get; }

        public List<SampleLine> Explained { get; }

        public int NumberCells => Sample.Lines.Sum(line => line.Cells.Count(NumberLike.StartsAsNumber));

        public TableLayout ToLayout()
        {
            var preamble = Sample.Lines.TakeWhile(line => !Explains(line)).ToList();
            var named = preamble.FindAll(line => line.Width == Width && !HasNumber(line) && !IsComment(line));
            if ((Explained.Count > 0 ? named.LastOrDefault() : named.FirstOrDefault()) is { } header)
            {
                // It is a header after all, with names that we do not know, so matching it gives the error.
                return new TableLayout(Sample.Delimiter, header.Number + 1, _schema.Match(header.Cells, isFile: true));
            }

            var titles = preamble.TakeWhile(line => IsComment(line) || (line.Width != Width && !NumberLike.StartsAsNumber(line.Cells[0])));
            var firstLine = (titles.LastOrDefault()?.Number + 1) ?? Sample.FirstLine;
            var slots = _slots ?? (Sample.Lines.Count == 0 ? [new Slot(0)] : null);
            return new TableLayout(Sample.Delimiter, firstLine, slots is null ? _schema.Match(_names, isFile: true) : new ColumnMap(_schema, _names, slots));
        }

        /// <summary>"5," is a row whose imaginary part is missing, unless other lines show a list of whole values.</summary>
        private static Sample WithEmptySecondCells(Sample sample) =>
            sample.Lines.Any(line => line.Cells is [var only] && NumberLike.CouldBeValue(only) && !NumberLike.CouldBePart(only))
                ? sample
                : sample with
                {
                    Lines = sample.Lines.ConvertAll(line =>
                        line is { Cells: [var only], HadTrailingBlank: true } && NumberLike.CouldBePart(only) ? line with { Cells = [only, ""] } : line),
                };

        private static bool HasNumber(SampleLine line) => line.Cells.Any(NumberLike.StartsAsNumber);

        // A spreadsheet's #N/A is a cell, not a comment.
        private static bool IsComment(SampleLine line) => line.Cells[0] is "#" or "#TYPE" or ['#', ' ' or '#', ..] or ['#', 'T', 'Y', 'P', 'E', ' ', ..];

        private bool Explains(SampleLine line) => line.Width == Width && (_slots is null
            ? line.Cells.Count(NumberLike.CouldBePart) >= 2 && HasNumber(line)
            : line.Cells is [_, ""] || _slots.Select((slot, field) => line.Holds(_schema.Fields[field], slot)).All(holds => holds));
    }
}

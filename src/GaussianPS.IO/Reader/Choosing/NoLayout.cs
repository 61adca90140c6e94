namespace GaussianPS.IO;

/// <summary>The refusals of a file for which no layout can be chosen.</summary>
internal static class NoLayout
{
    public static GaussianException OneNumberOrColumns(Line row, Grid split) => new(
        ErrorId.AmbiguousColumns,
        $"A line such as {Excerpt.Quote(row.Text)} could be one number or {split.Width} columns. "
        + $"Give -Delimiter {Delimiters.Literal(split.Delimiter)} for columns, "
        + $"or -Delimiter {Delimiters.Literal(Delimiters.None)} for one value a line.");

    /// <summary>Refuses lines such as [12, 18] as two operands. Split at the comma, they would seem unclosed.</summary>
    public static void CheckBracketedOperands(List<Line> lines, Schema schema)
    {
        bool IsOneValue(Line line) =>
            line.Text.Trim() is ['[' or '(' or '{' or '<', ..] && schema.Fields[0].CouldBe(line.Text);

        if (schema.HasTwoOperands && lines.Count > 0 && lines.TrueForAll(IsOneValue))
        {
            throw new GaussianException(
                ErrorId.ColumnNotFound,
                $"{Excerpt.Quote(lines[0].Text)} is one value, but each row needs two operands. Remove the brackets if "
                + $"these are the two, or else give the second with -{schema.Fields[1].Name}.");
        }
    }

    /// <summary>Refuses a table whose header and rows are each one quoted cell, which no delimiter can split.</summary>
    public static void CheckQuotedRows(TableSample sample)
    {
        foreach (var delimiter in Delimiters.Real)
        {
            bool IsQuotedRow(Line line) => line is { StartsQuoted: true, Width: 1 } && line.Cell(0).Contains(delimiter);

            var lines = sample[delimiter].FindAll(line => !line.IsComment);
            if (lines is [{ HasNumber: false } header, _, ..] && IsQuotedRow(header) && lines.Count(IsQuotedRow) > 1)
            {
                throw new GaussianException(
                    ErrorId.ColumnNotFound,
                    "Each row is one cell in quotes, as a spreadsheet saves a single column. Split that column there, "
                    + "or pipe the file in with: Import-Csv FILE -Header Row | ForEach-Object Row | "
                    + $"ConvertFrom-Csv -Delimiter {Delimiters.Literal(delimiter)}");
            }
        }
    }

    /// <summary>Refuses a header with more names than a row may have cells, which would pass for a title.</summary>
    public static void CheckHeaderWidth(TableSample sample, TableOptions options)
    {
        var most = options.Limits.Cells;
        var top = sample[sample.Delimiters[0]].TakeWhile(line => !line.HasNumber || line.Text.Length >= most);
        var wide = top.Where(line => line.Text.Length >= most && !line.IsComment);
        bool IsTooWide(Line names) => names.Cells.Length > most && names.Cells.Any(options.Schema.Knows);
        var splits = wide.SelectMany(line => sample.Delimiters.Where(Delimiters.IsReal).Select(line.SplitBy));
        if (options.Header is null && splits.Any(IsTooWide))
        {
            throw new GaussianException(
                ErrorId.InputTooLarge,
                $"The header has over {Limits.Text(most)} names. Save only the columns that you need.");
        }
    }

    /// <summary>Refuses values that run across the page, where the error on columns would mislead.</summary>
    public static void CheckDirection(DelimiterTrial trial)
    {
        var (lines, field) = (trial.Data.FindAll(line => line.HasNumber), trial.Grid.Schema.Fields[0]);
        if (!field.HasParts || field.NeedsHeader || trial.Grid.Schema.HasTwoOperands || lines.Count == 0)
        {
            return;
        }

        var areAllValues = lines.TrueForAll(line => line.Cells.Take(line.Width).All(field.CouldBe));
        var shape = (lines.Count, lines[0].Width) switch
        {
            _ when field.Candidates(lines.ConvertAll(line => line.Cell(0))).Count > 0 =>
                "The table is transposed, with its names down the first column. Save it with a value in each row.",
            (1, _) when lines[0].Text.IndexOfAny(['[', '{', '(']) >= 0 && !areAllValues =>
                "The file has a list with other text around it, or with only two integers. Put each value on a line.",
            (1, > 2) when areAllValues =>
                "The file is one long row. If it holds values, put each on a line of its own.",
            (2, > 3) when areAllValues => "The file is two long rows. If it is transposed, save a value in each row.",
            _ => null,
        };
        if (shape is not null)
        {
            throw new GaussianException(ErrorId.ColumnNotFound, $"{shape} Or else name its columns with -Header.");
        }
    }
}

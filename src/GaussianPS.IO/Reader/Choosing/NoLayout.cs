namespace GaussianPS.IO;

/// <summary>The refusals of a file for which no layout can be chosen.</summary>
internal static class NoLayout
{
    public static GaussianException OneNumberOrColumns(Line row, Grid split) => new(
        ErrorId.AmbiguousColumns,
        $"A line such as {Excerpt.Quote(row.Text)} could be one number or {split.Width} columns. "
        + $"Give -Delimiter {Delimiters.Literal(split.Delimiter)} for columns, "
        + $"or -Delimiter {Delimiters.Literal(Delimiters.None)} for one value a line.");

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
                "The file has a list with other text around it, or one of just two integers. Put each value on a line.",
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

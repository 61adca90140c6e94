namespace GaussianPS.IO;

/// <summary>How to read a list: each element as one value, or each as a row whose cells are its entries.</summary>
/// <param name="Map">Where the fields stand among the cells.</param>
/// <param name="SplitsTuples">Whether the cells are an element's entries, and not the element itself.</param>
internal sealed record ListLayout(ColumnMap Map, bool SplitsTuples)
{
    /// <summary>The layout, or null if the names that the user gave can only be those of a table.</summary>
    /// <exception cref="GaussianException">A field has no column, or the list is a matrix.</exception>
    public static ListLayout? Choose(ListSample sample, TableOptions options)
    {
        if (sample.OpenLine is { } line)
        {
            throw new GaussianException(
                ErrorId.UnreadableFile,
                $"The list's line {line} ends without a comma or a semicolon. Add the comma if it is missing. If each "
                + "line is a row, as in MATLAB, end it with a semicolon. If a number was broken over two lines, join "
                + "them.");
        }

        var schema = options.Schema;
        if (options.Header is [_] name)
        {
            return new ListLayout(schema.MatchFile(name), SplitsTuples: false);
        }

        if (options.NamesColumns)
        {
            var names = options.Header ?? ColumnNames.Defaults(sample.Width);
            return sample.Width > 1 ? new(schema.MatchFile(names), SplitsTuples: true) : null;
        }

        if (schema.HasTwoOperands && sample.Width == 2)
        {
            var operands = ColumnMap.ByPlace(schema, ColumnNames.Defaults(2), new Slot(0), new Slot(1));
            return new ListLayout(operands, SplitsTuples: true);
        }

        RefuseMatrix(sample, schema);
        return new ListLayout(ColumnMap.ByPlace(schema, [], new Slot(0)), SplitsTuples: false);
    }

    private static void RefuseMatrix(ListSample sample, Schema schema)
    {
        var first = sample.Elements.FirstOrDefault()?.Text ?? "";
        var isNested = first is ['[' or '{', ..];
        var hasLongRows = sample.IsMatrix ? sample.LongestRow > 2 : isNested && first.Count(c => c == ',') > 1;
        var lacksCommas = NumberLike.HasSpacedDigits(first) || (first is ['[', ..] && !first.Contains(","));
        if (hasLongRows || (lacksCommas && sample.LongestRow == 1 && !sample.IsMatrix))
        {
            var names = ColumnNames.Defaults(sample.Width);
            var naming = schema.Fields[0].AdviceOn?.Invoke(names) is { } forms
                ? $"The entries of a row are called {ColumnNames.List(names)}. {forms}"
                : $"Give -Header with a name for each entry of a row, as in -Header n,{schema.Fields[0].PartsHeader}.";
            var advice = hasLongRows
                ? naming
                : "Save it as one, such as [90+44i, 5] or [[90, 44], [5, 0]], or with a value on each line.";
            throw new GaussianException(
                ErrorId.UnreadableFile,
                $"The file is a bracketed matrix or array, and not a list of values or of pairs. {advice}");
        }
    }
}

namespace GaussianPS.IO;

/// <summary>Advice for a bad row whose real cause may be the way in which the whole file is read.</summary>
internal static class RowAdvice
{
    /// <param name="table">The file, at the row.</param>
    /// <param name="id">Its error.</param>
    /// <param name="column">The column that gave the error, if one did.</param>
    public static string? On(TableReader table, ErrorId id, int? column)
    {
        var (layout, text) = (table.Layout, table.Text);
        var advice = OnLayout(layout, text, id, column, table.Options.ReadsOwnColumns);
        advice ??= column is { } read && table.Cell(read)?.Contains(TextFile.Undecoded) == true
            ? TextFile.EncodingAdvice
            : null;

        var line = new Line(0, text, []);
        var isLabelledRow = layout.HasHashLabels && line.StartsWithHashAndDigit;
        var couldBeRemark = isLabelledRow && !layout.Grid.Reads(line.SplitBy(layout.Grid.Delimiter));
        return couldBeRemark ? $"{advice} If this line is a comment, put a space after its #.".TrimStart() : advice;
    }

    /// <summary>Advice for an element of a list.</summary>
    public static string? OnElement(string element, ErrorId id)
    {
        if (element.Contains(TextFile.Undecoded))
        {
            return TextFile.EncodingAdvice;
        }

        if (id != ErrorId.InvalidGaussianInteger || element.IndexOfAny(['\r', '\n']) < 0)
        {
            return null;
        }

        return element[0] is '#' or '%'
            ? "If this starts a comment, put a space after its mark."
            : "If these are two elements, end the line with a comma.";
    }

    /// <summary>
    /// UTF-16 that is read as bytes has zeros, and bytes that are read as UTF-16 have a line end packed into one
    /// character with its neighbour.
    /// </summary>
    private static bool IsMisdecoded(string line)
    {
        static bool IsLineEnd(int half) => half is '\r' or '\n';
        static bool Pairs(int half, int other) => IsLineEnd(half) && (IsLineEnd(other) || other is >= '0' and <= '9');
        return line.Any(c => c == '\0' || Pairs(c >> 8, c & 0xFF) || Pairs(c & 0xFF, c >> 8));
    }

    private static string? OnLayout(TableLayout layout, string text, ErrorId id, int? column, bool isRefreshing)
    {
        if (IsMisdecoded(text))
        {
            return TextFile.MixedAdvice;
        }

        var hasTabsInARow = text.Contains("\t\t") || layout.Header?.Text.Contains("\t\t") == true;
        var hasShiftedCell = id is ErrorId.MissingValue or ErrorId.MalformedRow;
        if (layout.Grid.Delimiter == '\t' && hasTabsInARow && hasShiftedCell)
        {
            return "If the tabs only line up the columns, give -Delimiter ' '.";
        }

        var lacksPart = id == ErrorId.MissingValue && column == layout.Map.SlotOf(0).First;
        if (lacksPart && layout.Grid.BeforeAppending() is { } own && !own.Used.Contains(column!.Value))
        {
            return isRefreshing
                ? $"Put the row's value in {ColumnNames.List(own.Names, own.Used)}, and empty its results."
                : "If this row was added to a saved table, fill it in with Get-GaussianPhi -Refresh.";
        }

        var areBareParts = layout.Grid.HasOnlyParts && layout.Grid.Names.SequenceEqual(ColumnNames.Defaults(2));
        return areBareParts && column == 0 && id == ErrorId.InvalidGaussianInteger
            ? "If the first column is a label, give -Header n,Value."
            : null;
    }
}

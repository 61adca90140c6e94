namespace GaussianPS.IO;

/// <summary>The errors for a field that has no column or several, each with the likeliest fix.</summary>
internal static class ColumnErrors
{
    public static GaussianException NotFound(Field field, IReadOnlyList<string> names, bool isFile)
    {
        var usualAdvice = isFile ? FileAdvice(field, names) : ObjectAdvice(field, names);
        var isDataAsNames = !isFile && names.All(name => NumberLike.StartsAsNumber(name));
        var advice = UnsplitAdvice(field, names, isFile)
            ?? (isDataAsNames ? DataAsNamesAdvice(field) : field.AdviceOn?.Invoke(names) ?? usualAdvice);
        return new(ErrorId.ColumnNotFound, $"Expected {field.Wanted}, but found {ColumnNames.List(names)}. {advice}");
    }

    public static GaussianException OtherRing(Ring ring, IReadOnlyList<string> names, string advice) => new(
        ErrorId.ColumnNotFound,
        $"The columns {ColumnNames.List(names)} are {ring.Other.Name}, not {ring.Name}. {advice}".TrimEnd());

    public static GaussianException Ambiguous(
        Field field, List<Slot> slots, IReadOnlyList<string> names, bool isFile, string otherRingAdvice)
    {
        var choices = slots.Take(3).Select(slot => Describe(slot, names)).ToList();
        var sharesName = string.Equals(choices[0], choices[1], StringComparison.OrdinalIgnoreCase);
        var couldBeOtherRing = field.Ring == Ring.Gaussian && ValueFields.CouldBeEisensteinRecord(names);
        var fitting = field.AdviceOn?.Invoke(names);
        var advice = fitting is null ? field.Advice : $"The columns are {ColumnNames.List(names)}. {fitting}";
        advice += couldBeOtherRing ? $" These may be Eisenstein records. {otherRingAdvice}" : "";
        if (sharesName && (fitting is null || !isFile))
        {
            advice = isFile
                ? $"{field.Advice} Where two share a name, call a column by its place, as in H2."
                : "Rename one of the columns that share a name.";
        }

        return new(ErrorId.AmbiguousColumns, $"{field.Name} could come from {string.Join(" or ", choices)}. {advice}");
    }

    /// <summary>For a row in which two copies of a field do not agree.</summary>
    public static GaussianException Differ(Field field, Slot first, Slot second, IReadOnlyList<string> names)
    {
        var appended = SavedTable.Appended(names);
        var advice = second.Columns.Intersect(appended).Any()
            ? $"If you have corrected the row, empty {ColumnNames.List(names, appended)}, "
                + $"and use Get-GaussianPhi -Refresh. If not, {field.Naming(second, names)} keeps the saved values."
            : field.Advice;
        return new(
            ErrorId.AmbiguousColumns,
            $"{field.Name} could come from {Describe(first, names)} or {Describe(second, names)}, "
            + $"which differ in this row. {advice}");
    }

    /// <summary>For a row in which a column that is not read holds another part than the value has.</summary>
    public static GaussianException Disagrees(ColumnMap map, UnreadPart part)
    {
        var (field, names, read) = (map.Schema.Fields[0], map.Names, map.SlotOf(0));
        var parts = map.UnreadParts.OrderBy(other => other.IsSecond).ToList();
        var naming = parts is [{ IsSecond: false } a, { IsSecond: true } b]
            ? field.Naming(new Slot(a.Column, b.Column), names)
            : $"-{field.PartNames.First}Column and -{field.PartNames.Second}Column with the names of both parts";
        return new(
            ErrorId.AmbiguousColumns,
            $"The column {Excerpt.Quote(names[part.Column])} does not agree with the value in {Describe(read, names)}. "
            + $"Give {field.Naming(read, names)} to read that value, or else give {naming}.");
    }

    private static string Describe(Slot slot, IReadOnlyList<string> names) =>
        string.Join("/", slot.Columns.Select(column => Excerpt.Quote(names[column])));

    private static string DataAsNamesAdvice(Field field) =>
        $"The first row of data seems to have been read as the header. Read the file with {field.FileReader}.";

    private static string FileAdvice(Field field, IReadOnlyList<string> names)
    {
        if (names.Any(name => name.Contains(TextFile.Undecoded)))
        {
            return $"{field.Advice} {TextFile.EncodingAdvice}";
        }

        return CountUnnamed(names) == names.Count
            ? $"The file has no header, so give its columns names with -Header. {field.Advice}"
            : field.Advice;
    }

    private static string ObjectAdvice(Field field, IReadOnlyList<string> names) =>
        names.Count - CountUnnamed(names) == 1
            ? $"{field.Advice} If that is a title read as the header, read the file with {field.FileReader}, which "
                + "skips titles."
            : field.Advice;

    // Import-Csv numbers unnamed columns among themselves, so its H1 can be the second column.
    private static int CountUnnamed(IReadOnlyList<string> names) =>
        names.Where((name, column) => name == ColumnNames.Default(column) || name == $"H{column}").Count();

    private static string? UnsplitAdvice(Field field, IReadOnlyList<string> names, bool isFile)
    {
        foreach (var delimiter in Delimiters.Real)
        {
            var pieces = names.SelectMany(name => name.Split(delimiter)).Select(piece => piece.Trim('"')).ToList();
            var wouldHelp = names.Count == 1 || field.Candidates(pieces).Count > 0;
            if (pieces.Count > names.Count && wouldHelp)
            {
                var where = isFile ? "" : $" to Import-Csv, or read the file with {field.FileReader}";
                return $"The header was not split. Give -Delimiter {Delimiters.Literal(delimiter)}{where}.";
            }
        }

        return null;
    }
}

namespace GaussianPS.Input;

/// <summary>How to read a file: its delimiter, the line where its data starts, and its columns.</summary>
internal sealed record TableLayout(char Delimiter, long FirstLine, ColumnMap Map)
{
    public static TableLayout Find(List<Sample> samples, Schema schema, TextRules rules) =>
        HeaderSearch.Find(samples, schema) ?? HeaderlessSearch.Find(samples, schema, rules);

    public override string ToString() =>
        $"delimiter {Delimiters.Literal(Delimiter)}, data from line {FirstLine}, reading {ColumnNames.List([.. Map.Used.Select(column => Map.Names[column])])}";
}

namespace GaussianPS.IO;

/// <summary>The columns that can hold a value.</summary>
internal static class ValueFields
{
    private const string Name = "Value";
    private const string Advice = "Name the columns with -RealColumn and -ImaginaryColumn, or with -ValueColumn.";

    private static readonly string[] RealNames = ["Real", "Re"];
    private static readonly string[] ImaginaryNames = ["Imaginary", "Im", "Imag"];

    // These rank lower, so that a table with Real and Real part both is not ambiguous.
    private static readonly string[] AllRealNames = [.. RealNames, "Re(z)", "Real part"];
    private static readonly string[] AllImaginaryNames = [.. ImaginaryNames, "Im(z)", "Imaginary part", "Imag part"];

    /// <summary>A Gaussian integer, in the usual columns or in those that the user named.</summary>
    public static Field Gaussian(string? realColumn = null, string? imaginaryColumn = null, string? valueColumn = null)
    {
        if (valueColumn is not null)
        {
            return NamedByUser([[new([valueColumn])]], $"a column {Excerpt.Quote(valueColumn)}");
        }

        ColumnChoice[] parts = [new(Either(realColumn, RealNames), Either(imaginaryColumn, ImaginaryNames))];
        ColumnChoice[] longParts = [new(Either(realColumn, AllRealNames), Either(imaginaryColumn, AllImaginaryNames))];
        if (realColumn is not null || imaginaryColumn is not null)
        {
            var wanted = $"columns {Excerpt.Quote(realColumn ?? "Real")} and {Excerpt.Quote(imaginaryColumn ?? "Imaginary")}";
            return NamedByUser([parts, longParts], wanted);
        }

        ColumnChoice[] others = [new(["Value", "z"]), new(["a"], ["b"]), new(["x"], ["y"])];
        return new Field(Name, [parts, longParts, others], "columns Real/Imaginary, Value, a/b or x/y", Advice);
    }

    /// <summary>Whether a name says real or imaginary part, and nothing else.</summary>
    public static bool IsPartName(string name) =>
        AllRealNames.Concat(AllImaginaryNames).Any(known => ColumnNames.Match(name, known));

    private static string[] Either(string? chosen, string[] usual) => chosen is null ? usual : [chosen];

    private static Field NamedByUser(ColumnChoice[][] ranks, string wanted) =>
        new(Name, ranks, wanted, $"Check the names that you gave. {Advice}") { NeedsHeader = true, IsNamedByUser = true };
}

namespace GaussianPS.IO;

internal enum DoubtKind
{
    Title,
    Header,
    BareColumns,
    RowNames,
    HalfPair,
    DashList,
    OddRow,
    SwallowedRows,
    Fragment,
    Joined,
    Shifted,
}

/// <summary>A guess that decided a value. Each kind gives one warning a file, with its line.</summary>
internal sealed record Doubt(DoubtKind Kind, long Line, string Message)
{
    /// <summary>Says what a row became, and then why that is in doubt and what to do.</summary>
    public static Doubt About(DoubtKind kind, Line row, Grid grid, string reason)
    {
        var value = grid.ValueOf(row) is { } text ? $"as {text}" : "as a row";
        return new Doubt(kind, row.Number, $"{Excerpt.Quote(row.Text.Trim())} was read {value}, {reason}");
    }
}

namespace GaussianPS.IO;

/// <summary>A line that names columns we know, with the rows that would stand under it. It may be the header.</summary>
/// <param name="Line">The line.</param>
/// <param name="Grid">The table that it would head.</param>
/// <param name="Rows">The lines with numbers below it, up to the next line that names columns.</param>
internal sealed record Heading(Line Line, Grid Grid, List<Line> Rows)
{
    /// <summary>Whether each name has a stroke of its own below it.</summary>
    public bool IsUnderlined { get; init; }

    public bool IsComment => SkippedLines.IsComment(Line);

    public static Heading Over(List<Line> sample, Line line, Grid grid)
    {
        var below = sample.Where(other => other.Number > line.Number).Select(grid.Cut);
        var rows = below
            .Where(other => SkippedLines.KindOf(other, grid) is null)
            .Where(other => other.Text != line.Text)
            .TakeWhile(other => !SecondTable.IsNamedBy(other, grid))
            .Where(other => other.HasNumber || grid.Reads(other));
        return new Heading(line, grid, [.. rows]);
    }

    public Heading With(Grid grid) => this with { Grid = grid, Rows = Rows.ConvertAll(grid.Cut) };

    /// <exception cref="GaussianException">A field has no column, or more than one.</exception>
    public TableLayout ToLayout()
    {
        var grid = Grid with { Slots = Grid.Schema.MatchFile(Grid.Names) };
        return new TableLayout(grid, Line.Number + 1, Rows) { Heading = this };
    }
}

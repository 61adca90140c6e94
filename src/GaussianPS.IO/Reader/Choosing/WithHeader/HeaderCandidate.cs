namespace GaussianPS.IO;

/// <summary>A line that names columns we know, with the rows that would stand under it. It may be the header.</summary>
/// <param name="Line">The line.</param>
/// <param name="Grid">The table that it would head.</param>
/// <param name="Rows">The lines with numbers below it, up to the next line that names columns.</param>
internal sealed record HeaderCandidate(Line Line, Grid Grid, List<Line> Rows)
{
    /// <summary>Whether each name has a stroke of its own below it.</summary>
    public bool IsUnderlined { get; init; }

    public bool IsComment => Line.IsComment;

    public bool IsPunctuated => Prose.IsPunctuated(Line, Rows, Grid.Delimiter);

    public bool HasProse => Prose.IsAmong(Grid.OtherNames);

    /// <summary>Whether every name that we do not read is a plain label. A # is one over numbered rows.</summary>
    public bool HasPlainLabels =>
        Grid.OtherNames.All(name => KnownWords.Labels.Contains(name) || (name == "#" && RowNames.CountUp(Rows)));

    public static HeaderCandidate Over(List<Line> sample, Line line, Grid grid)
    {
        var below = sample.Where(other => other.Number > line.Number).Select(grid.Cut);
        var rows = below
            .Where(other => SkippedLines.KindOf(other, grid) is null)
            .Where(other => other.Text != line.Text)
            .TakeWhile(other => !SecondTable.IsNamedBy(other, grid))
            .Where(other => other.HasNumber || grid.Reads(other));
        return new HeaderCandidate(line, grid, [.. rows]);
    }

    public HeaderCandidate With(Grid grid) => this with { Grid = grid, Rows = Rows.ConvertAll(grid.Cut) };

    /// <exception cref="GaussianException">A field has no column, or more than one.</exception>
    public TableLayout ToLayout(TableSample sample) => new(sample, Grid.Matched(), Line.Number + 1, Rows, this);
}

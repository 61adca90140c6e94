namespace GaussianPS.IO;

/// <summary>
/// Takes a decoded file through the stages, each of which has a folder: sample, choose, judge and stream. A stage reads
/// what the earlier ones gave, and never changes it.
/// </summary>
internal static class Stages
{
    /// <exception cref="GaussianException">The file cannot be read, or has no layout that is certain.</exception>
    public static TableReader OpenTable(
        TextFile file, TableOptions options, SkipHandler onSkip, CancellationToken cancellation)
    {
        var (layout, sample) = LayoutChoice.Of(new TableSample(file, options, cancellation), options);
        var lines = sample[layout.Grid.Delimiter];
        var top = layout.Rows.FirstOrDefault()?.Number;
        new LayoutChecks(layout.Grid, layout.Rows, options)
        {
            Header = layout.Candidate,
            TextAbove = lines.FindAll(line => line.Number < layout.FirstLine || (line.IsComment && line.Number < top)),
            Lines = lines,
            PairedLines = DelimiterTrial.PairedLines(sample, options, layout.Grid),
        }.Run();
        return new TableReader(file, layout, options, SuspectLines.Of(layout, sample, options), onSkip, cancellation);
    }

    /// <summary>A reader of the file, or null if it is not one list, or the user has called it a table.</summary>
    /// <exception cref="GaussianException">It is a list, but its values cannot be told for certain.</exception>
    public static ListReader? TryOpenList(
        TextFile file, TableOptions options, SkipHandler onSkip, CancellationToken cancellation)
    {
        var sample = ListSample.Take(file, options, cancellation);
        if (sample is null || ListLayout.Choose(sample, options) is not { } layout)
        {
            return null;
        }

        // A list of pairs is judged as a table of two columns without a header.
        var names = ColumnNames.Defaults(sample.Width);
        var grid = new Grid(',', names, options.Schema, options.Schema.SlotsWithoutHeader(names));
        if (!options.NamesColumns && grid.HasOnlyParts)
        {
            var pairs = sample.Elements.FindAll(grid.Reads);
            new LayoutChecks(grid, pairs, options)
            {
                TextAbove = sample.Comments,
                PairedLines = sample.Elements,
                IsList = true,
            }.Run();
        }

        void Skip(long firstLine, long lastLine) => onSkip(firstLine, lastLine, SkipKind.ListRemark);
        var elements = new ListElements(file, options.Limits.Characters, sample.IsMatrix, Skip, cancellation);
        return new ListReader(elements, layout);
    }
}

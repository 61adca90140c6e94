namespace GaussianPS.IO;

/// <summary>
/// Takes a decoded file through the stages, each of which has a folder: sample, choose, judge and stream. A stage reads
/// what the earlier ones gave, and never changes it.
/// </summary>
internal static class Stages
{
    /// <exception cref="GaussianException">The file cannot be read, or has no layout that is certain.</exception>
    public static TableReader OpenTable(
        TextFile file, TableOptions options, ITableListener listener, CancellationToken cancellation)
    {
        var (layout, sample) = LayoutChoice.Of(new TableSample(file, options, cancellation), options);
        var notes = new TableNotes(listener);
        Verdict.OfTable(layout, sample, options).ForEach(notes.Speak);
        return new TableReader(file, layout, options, notes, cancellation);
    }

    /// <summary>A reader of the file, or null if it is not one list, or the user has called it a table.</summary>
    /// <exception cref="GaussianException">It is a list, but its values cannot be told for certain.</exception>
    public static ListReader? TryOpenList(
        TextFile file, TableOptions options, ITableListener listener, CancellationToken cancellation)
    {
        var sample = ListSample.Take(file, options, cancellation);
        if (sample is null || ListLayout.Choose(sample, options) is not { } layout)
        {
            return null;
        }

        Verdict.OfList(sample, options).ForEach(new TableNotes(listener).Speak);
        void Skip(long firstLine, long lastLine) => listener.Skipped(firstLine, lastLine, SkipKind.ListRemark);
        var elements = new ListElements(file, options.Limits.Characters, sample.IsMatrix, Skip, cancellation);
        return new ListReader(elements, layout);
    }
}

namespace GaussianPS.IO;

/// <summary>
/// Works out a file's layout by the rules of docs/input.md. In order, with the class that holds each:
/// <list type="number">
/// <item>Lines that are not data are skipped: <see cref="SkippedLines"/>.</item>
/// <item>The first header wins: <see cref="FirstHeader"/>, <see cref="SecondTable"/>.</item>
/// <item>A real delimiter outranks spaces: <see cref="Headings"/>, <see cref="Headerless"/>.</item>
/// <item>Words are a header only on evidence: <see cref="HeaderEvidence"/>.</item>
/// <item>Aligned columns are cut by position: <see cref="Alignment"/>.</item>
/// <item>A header one name short stands over row names: <see cref="RowNames"/>.</item>
/// <item>A column settles its own cells: <see cref="PairColumns"/>.</item>
/// </list>
/// Then the <see cref="Verdict"/> judges what they chose.
/// </summary>
internal static class LayoutRules
{
    public static TableLayout Apply(Samples samples, TableOptions options)
    {
        try
        {
            return ByKnownNames(samples, options);
        }
        catch (GaussianException refusal) when (refusal.Id == ErrorId.ColumnNotFound && !options.NamesColumns)
        {
            // Names such as real_part count only in a file that would otherwise be refused.
            var heading = FirstHeader.Find(samples, options.Schema.WithLastResort());
            if (heading is null || FirstHeader.IsBelowTable(heading, samples))
            {
                throw;
            }

            return Judge(heading.ToLayout(), samples, options);
        }
    }

    private static TableLayout ByKnownNames(Samples samples, TableOptions options)
    {
        var heading = options.Header is null ? FirstHeader.Find(samples, options.Schema) : null;
        if (heading is not null && !FirstHeader.IsBelowTable(heading, samples))
        {
            return Judge(heading.ToLayout(), samples, options);
        }

        // Without names, every column is read, and so any of them may be wrapped.
        samples = options.NamesColumns ? samples : samples.Joined();
        return Judge(Headerless.Layout(samples, options, endLine: heading?.Line.Number), samples, options);
    }

    private static TableLayout Judge(TableLayout layout, Samples samples, TableOptions options) => layout with
    {
        Doubts = Verdict.Of(layout, samples, options),
        HoldsPairs = PairColumns.HoldPairs(layout),
        IsView = IsUnderlined(layout, samples),
    };

    private static bool IsUnderlined(TableLayout layout, Samples samples)
    {
        var delimiter = layout.Grid.Delimiter;
        var below = samples[delimiter].Find(line => line.Number == layout.FirstLine);
        return layout.Header is { } header && below is not null && SkippedLines.IsUnderline(below, header, delimiter);
    }
}

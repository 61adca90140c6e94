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
        var layout = FindColumns(samples, options);
        var doubts = Verdict.Of(layout, samples, options);
        return layout with { HoldsPairs = PairColumns.HoldPairs(layout), Doubts = doubts };
    }

    private static TableLayout FindColumns(Samples samples, TableOptions options)
    {
        if (options.Header is not null || FirstHeader.Find(samples, options.Schema) is not { } heading)
        {
            return Headerless.Layout(samples, options);
        }

        return FirstHeader.IsBelowTable(heading, samples)
            ? Headerless.Layout(samples, options, endLine: heading.Line.Number)
            : heading.ToLayout();
    }
}

namespace GaussianPS.IO;

/// <summary>
/// Chooses a table's layout from its sample. <see cref="HeaderSearch"/> looks for a header, and without one the
/// <see cref="DelimiterVote"/> decides. docs/odd-files.md gives their rules in words.
/// </summary>
internal static class LayoutChoice
{
    /// <summary>The layout, and the sample that it was chosen by, whose wrapped lines may have been joined.</summary>
    /// <exception cref="GaussianException">No layout holds the fields, or two do equally well.</exception>
    public static (TableLayout Layout, TableSample Sample) Of(TableSample sample, TableOptions options)
    {
        try
        {
            return ByKnownNames(sample, options);
        }
        catch (GaussianException refusal) when (refusal.Id == ErrorId.ColumnNotFound)
        {
            // Names such as real_part count only in a file that would otherwise be refused.
            var header = options.NamesColumns ? null : HeaderSearch.Find(sample, options.Schema.WithLastResort());
            if (header is null || HeaderSearch.IsBelowTable(header, sample))
            {
                NoLayout.CheckQuotedRows(sample);
                throw;
            }

            return (header.ToLayout(sample), sample);
        }
    }

    private static (TableLayout, TableSample) ByKnownNames(TableSample sample, TableOptions options)
    {
        var header = options.Header is null ? HeaderSearch.Find(sample, options.Schema) : null;
        if (header is not null && !HeaderSearch.IsBelowTable(header, sample))
        {
            return (header.ToLayout(sample), sample);
        }

        NoLayout.CheckHeaderWidth(sample, options);

        // Without names, every column is read, and so any of them may be wrapped.
        var lines = options.NamesColumns ? sample : sample.Joined();
        return (DelimiterVote.Layout(lines, options, header?.Line.Number), lines);
    }
}

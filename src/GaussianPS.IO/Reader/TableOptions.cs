namespace GaussianPS.IO;

/// <summary>What the caller wants from a table, and what it says of the layout.</summary>
/// <param name="Schema">The fields to find.</param>
internal sealed record TableOptions(Schema Schema)
{
    public char? Delimiter { get; init; }

    /// <summary>The names of the columns, for a file that has no header line.</summary>
    public string[]? Header { get; init; }

    /// <summary>How the text of a value is read.</summary>
    public TextRules Rules { get; init; } = new(MaxDigits: IO.Limits.PartDigits);

    /// <summary>Whether the user has named a culture, and so said what a comma inside a number means.</summary>
    public bool HasCulture => Rules.Culture is not null;

    /// <summary>Whether a saved table's rows will be read from the user's own columns, as -Refresh does.</summary>
    public bool ReadsOwnColumns { get; init; }

    public SplitLimits Limits { get; init; } = new();

    /// <summary>Whether the user has said where the value stands, with -Header or a column parameter.</summary>
    public bool NamesColumns => Header is not null || Schema.IsNamedByUser;
}

namespace GaussianPS;

/// <summary>An item, a row or a file that gave no value.</summary>
/// <param name="Cause">What went wrong.</param>
/// <param name="Target">What was refused.</param>
/// <param name="Place">Where it stands, such as a file, line and column.</param>
internal sealed record Refusal(GaussianException Cause, object? Target, string? Place = null)
{
    /// <summary>The row as it stands in its file, if it has one.</summary>
    public FileLine? Source { get; init; }

    public string Message => Place is null ? Cause.Message : $"{Excerpt.Printable(Place)}: {Cause.Message}";
}

/// <summary>A line of a file, with as much of its text as an error carries.</summary>
internal sealed record FileLine(string Path, long Number, string Text);

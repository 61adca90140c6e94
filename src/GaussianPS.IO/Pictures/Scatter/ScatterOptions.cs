namespace GaussianPS.IO;

/// <summary>How a scatter plot is drawn.</summary>
/// <param name="Title">The user's text, if there is any.</param>
/// <param name="IsLogarithmic">Whether equal factors are equal steps from 0.</param>
/// <param name="Joins">Whether a line runs through the values in their order.</param>
/// <param name="Annotates">Whether each value is written beside its circle.</param>
internal sealed record ScatterOptions(string? Title, bool IsLogarithmic, bool Joins, bool Annotates);

namespace GaussianPS.IO;

/// <summary>
/// Two ditto marks, as in <c>2, ", ", 5, 0</c>, look like one padded cell in quotes. Only the header's width can tell.
/// </summary>
/// <param name="Delimiter">What parts the cells.</param>
/// <param name="Width">The number of cells in the header.</param>
/// <param name="LastRead">The last column that holds a field.</param>
internal sealed record DittoMarks(char Delimiter, int Width, int LastRead)
{
    /// <summary>The row's cells with such quotes as letters, or null if the row is rightly split as it is.</summary>
    /// <param name="cells">The cells as the quotes split them.</param>
    /// <param name="padded">For each padded cell, its text in the file.</param>
    public string[]? Recut(string[] cells, string?[] padded)
    {
        var pieces = Array.ConvertAll(padded, text => text?.Split(Delimiter));
        string[] CutWhere(Func<string[], bool> isCut) =>
            [.. cells.SelectMany((cell, column) => pieces[column] is { } own && isCut(own) ? own : [cell])];

        var withDittos = CutWhere(own => Array.Exists(own, piece => piece.Trim() == "\""));
        if (withDittos.Length > cells.Length && withDittos.Length <= Width)
        {
            return withDittos;
        }

        // A row may leave out its last cells, but not its value. Then a quote after a blank may be a stray one.
        var withStrays = cells.Length <= LastRead ? CutWhere(own => own is [not ['"', ..], _, ..]) : null;
        return withStrays?.Length == Width ? withStrays : null;
    }
}

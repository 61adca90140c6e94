using System.Text;

namespace GaussianPS.Input;

/// <summary>What a command's parameters say about its input.</summary>
/// <param name="Reader">Reads the cells.</param>
/// <param name="Table">The fields that are needed, and what is known of a file's layout.</param>
/// <param name="Encoding">A file's encoding, or null for UTF-8.</param>
/// <param name="KeepsColumns">Whether the other columns are wanted too, as for -PassThru.</param>
/// <param name="Cancellation">Stops the reading.</param>
internal sealed record InputSettings(
    CellReader Reader, TableOptions Table, Encoding? Encoding, bool KeepsColumns, CancellationToken Cancellation)
{
    /// <summary>The results that a saved table has, if the command's ring has saved tables.</summary>
    public PhiResults? SavedResults { get; init; }

    /// <summary>The same, if a row whose results are stale should give a warning.</summary>
    public PhiResults? WatchedResults => Table.ReadsOwnColumns ? null : SavedResults;
}

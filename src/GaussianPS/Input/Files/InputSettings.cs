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
    /// <summary>The work to do on rows of this shape. Only those of a saved table pay for being judged first.</summary>
    public Action<Row> Judged(Action<Row> work, Row first)
    {
        // -Refresh asks the judge itself.
        if (Table.ReadsOwnColumns || SavedJudge.For(first) is not { } judge)
        {
            return work;
        }

        return row =>
        {
            judge.Check(row);
            work(row);
        };
    }
}

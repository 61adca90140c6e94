using System.Runtime.CompilerServices;
using GaussianPS.Input;

namespace GaussianPS.Job;

/// <summary>
/// Writes each row as Get-GaussianPhi -Refresh | Export-Csv would, with no PSObject, and notes any text that it drops.
/// </summary>
/// <param name="results">What is appended.</param>
/// <param name="listener">Hears of the changes, and knows the layout.</param>
/// <param name="losses">Hears of the text that is dropped.</param>
/// <param name="open">Opens the output, given the delimiter of the input.</param>
internal sealed class TableWriter(PhiResults results, JobListener listener, Losses losses, Func<char?, CsvWriter> open)
    : IDisposable
{
    private readonly WordText _value = new();
    private readonly WordText _phi = new();
    private Refresher? _refresher;
    private CsvWriter? _csv;
    private (int? Column, Result Result)[] _columns = [];

    private enum Result
    {
        None,
        Phi,
        Value,
        Real,
        Imaginary,
    }

    public string[] Names { get; private set; } = [];

    public long Count { get; private set; }

    [MethodImpl(Jit.Hot)]
    public void Write(Row item)
    {
        var row = (LocatedRow)item;
        var line = row.Line;
        var (record, plan) = (_refresher ??= new Refresher(row, results, listener)).Renew(row);
        var csv = _csv ??= Start(plan ?? new PassThruPlan(row.Map, results.Properties, []));

        // The row for 0 has no record of phi.
        var result = record as PhiRecord;
        var value = result?.Value.Parts ?? default;
        var words = value.FitsWords ? _value.Of((long)value.A, (long)value.B) : null;
        foreach (var (column, kind) in _columns)
        {
            Chars old = "";
            var hasCell = column is not null && row.TryGetText(column.Value, out old);
            var text = kind switch
            {
                Result.None => old,
                Result.Phi => result is null ? "" : _phi.Of(result.Phi, 0).Value(),
                Result.Value => words is null ? ValueText.Whole(value, Ring.Gaussian) : words.Value(),
                Result.Real => words is null ? ValueText.Whole(value.A) : words.Real(),
                _ => words is null ? ValueText.Whole(value.B) : words.Imaginary(),
            };
            if (hasCell && kind != Result.None)
            {
                losses.Compare(line, old, text);
            }

            if (kind == Result.None ? hasCell : text.Length > 0)
            {
                csv.Write(text);
            }
            else
            {
                csv.WriteNull();
            }
        }

        if (row.IsJoined)
        {
            losses.Note(line);
        }

        csv.EndRow();
        Count++;
    }

    public void Finish()
    {
        _csv?.Finish();
        Dispose();
    }

    public void Dispose() => _csv?.Dispose();

    private CsvWriter Start(PassThruPlan plan)
    {
        static Result KindOf(string? name) => name is null ? Result.None : (Result)Enum.Parse(typeof(Result), name);
        _columns = Array.ConvertAll(plan.Sources, source => (source.Column, KindOf(source.Result?.Name)));
        Names = Array.ConvertAll(plan.Sources, source => source.Name);

        // A list, or a table that gains a header, is no longer the file that its writer knows.
        var header = listener.Layout?.Header;
        if (header is null)
        {
            losses.Note(listener.Layout?.FirstLine ?? 1);
        }

        for (var column = 0; column < header?.Cells.Length; column++)
        {
            losses.Compare(header.Number, header.Cells[column], Names.ElementAtOrDefault(column) ?? "");
        }

        var csv = open(listener.Layout?.Grid.Delimiter);
        csv.WriteRow(Names);
        return csv;
    }
}

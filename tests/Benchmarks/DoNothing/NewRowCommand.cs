using System.Collections;
using System.Data;
using System.Globalization;
using System.Management.Automation;

namespace GaussianPS.Benchmarks;

/// <summary>Gives a table of Id, Real and Imaginary in another form. A script would take longer than the job.</summary>
[Cmdlet(VerbsCommon.New, "Row")]
public sealed class NewRowCommand : PSCmdlet
{
    [Parameter(Position = 0)]
    public string Table { get; set; }

    [Parameter(Position = 1)]
    [ValidateSet("Hashtable", "DataTable", "Json")]
    public string Form { get; set; }

    private IEnumerable<(string Id, long Real, long Imaginary)> Rows => File.ReadLines(Table)
        .Skip(1)
        .Select(line => line.Split(','))
        .Select(cells => (cells[0], Parse(cells[1]), Parse(cells[2])));

    protected override void EndProcessing()
    {
        switch (Form)
        {
            case "Hashtable":
                foreach (var row in Rows)
                {
                    WriteObject(ToHashtable(row));
                }

                break;
            case "DataTable":
                WriteObject(ToDataTable());
                break;
            default:
                WriteObject($"[{string.Join(",", Rows.Select(ToJson))}]");
                break;
        }
    }

    private static long Parse(string text) => long.Parse(text, CultureInfo.InvariantCulture);

    private static Hashtable ToHashtable((string Id, long Real, long Imaginary) row) =>
        new(StringComparer.OrdinalIgnoreCase) { ["Id"] = row.Id, ["Real"] = row.Real, ["Imaginary"] = row.Imaginary };

    private static string ToJson((string Id, long Real, long Imaginary) row) =>
        FormattableString.Invariant($"{{\"Id\":\"{row.Id}\",\"Real\":{row.Real},\"Imaginary\":{row.Imaginary}}}");

    private DataTable ToDataTable()
    {
        var table = new DataTable();
        table.Columns.Add("Id", typeof(string));
        table.Columns.Add("Real", typeof(long));
        table.Columns.Add("Imaginary", typeof(long));
        foreach (var (id, real, imaginary) in Rows)
        {
            table.Rows.Add(id, real, imaginary);
        }

        return table;
    }
}

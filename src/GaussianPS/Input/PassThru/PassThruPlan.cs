using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Where each column of -PassThru comes from, for one shape of row. The row's own come first, and the results that
/// found no column among them follow.
/// </summary>
internal sealed class PassThruPlan
{
    public const string DisplacedPrefix = "Input";

    // The name lets DeserializationConverter find the row's numbers after a job or CLIXML.
    private static readonly Action<PSObject> NameAsRow = Engine.Naming(RingObjects.RowType);

    /// <param name="map">The shape of the row.</param>
    /// <param name="properties">The properties of the result.</param>
    /// <param name="earlier">The columns that hold an earlier result.</param>
    public PassThruPlan(ColumnMap map, PropertyInfo[] properties, int[] earlier)
    {
        List<Source> sources = [];
        var names = map.UniqueNames;
        var results = properties.ToList();
        var taken = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
        taken.UnionWith(results.Select(result => result.Name));
        for (var column = 0; column < names.Length; column++)
        {
            var name = names[column];
            var rival = results.Find(result => ColumnNames.Match(name, result.Name));
            if (rival is null)
            {
                sources.Add(new Source(name, column, null));
            }
            else if (map.WasReadAs(column, rival.Name) || earlier.Contains(column))
            {
                sources.Add(new Source(rival.Name, column, rival));
                results.Remove(rival);
            }
            else
            {
                sources.Add(new Source(Displace(name, taken), column, null));
            }
        }

        sources.AddRange(results.Select(result => new Source(result.Name, null, result)));
        Sources = [.. sources];
    }

    public Source[] Sources { get; }

    /// <summary>The object to emit. Without a plan, that is the record itself.</summary>
    public static object Merge(PassThruPlan? plan, Row row, object record) =>
        plan?.Merge(row, record) ?? (record as ZeroResult)?.ToObject() ?? record;

    [MethodImpl(Jit.Hot)]
    private PSObject Merge(Row row, object record)
    {
        var merged = PropertyBag.Create(Sources.Length);
        var properties = merged.Properties;
        foreach (var (name, column, result) in Sources)
        {
            var value = result is null ? row.Cell(column!.Value) : ZeroResult.Read(record, result);
            properties.Add(new PSNoteProperty(name, value), preValidated: true);
        }

        NameAsRow(merged);
        return merged;
    }

    /// <summary>The result takes the name, and the row's own cell is kept beside it.</summary>
    private static string Displace(string name, HashSet<string> taken)
    {
        while (!taken.Add(name))
        {
            name = DisplacedPrefix + name;
        }

        return name;
    }

    /// <summary>A column of the output.</summary>
    /// <param name="Name">Its name.</param>
    /// <param name="Column">The row's column that it keeps or replaces, or null if it is appended.</param>
    /// <param name="Result">The property of the result that fills it, or null if it keeps the row's cell.</param>
    public sealed record Source(string Name, int? Column, PropertyInfo? Result);
}

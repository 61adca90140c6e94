using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>Where each column of -PassThru comes from, for one shape of row.</summary>
internal sealed class PassThruPlan
{
    private const string DisplacedPrefix = "Input";

    private readonly List<Source> _sources = [];
    private readonly List<Source> _renewed = [];

    /// <param name="map">The shape of the row.</param>
    /// <param name="properties">The properties of the result.</param>
    /// <param name="earlier">The columns that an earlier cmdlet wrote.</param>
    public PassThruPlan(ColumnMap map, PropertyInfo[] properties, int[] earlier)
    {
        var names = map.UniqueNames;
        var results = properties.ToList();
        var taken = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
        taken.UnionWith(results.Select(result => result.Name));
        for (var column = 0; column < names.Length; column++)
        {
            var name = names[column];
            var rival = results.Find(result => ColumnNames.Match(name, result.Name));
            var fate = PassThruColumns.FateOf(map, column, rival?.Name, earlier);
            if (fate is ColumnFate.Kept or ColumnFate.Displaced)
            {
                _sources.Add(new Source(fate == ColumnFate.Kept ? name : Displace(name, taken), column, null));
                continue;
            }

            var replaced = new Source(rival!.Name, column, rival);
            _sources.Add(replaced);
            results.Remove(rival);
            if (fate == ColumnFate.Renewed)
            {
                _renewed.Add(replaced);
            }
        }

        _sources.AddRange(results.Select(result => new Source(result.Name, 0, result)));
    }

    /// <summary>Whether each cell that would be renewed holds just what a record does.</summary>
    /// <param name="row">The row.</param>
    /// <param name="record">The record.</param>
    /// <param name="mayBeBlank">Whether a blank will do, as in a row that was added to an earlier output.</param>
    public bool Repeats(Row row, object record, bool mayBeBlank)
    {
        foreach (var (_, column, result) in _renewed)
        {
            var isSpare = mayBeBlank && Cells.IsBlank(row.Cell(column));
            if (!isSpare && !row.Holds(column, result!.GetValue(record)))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(Jit.Hot)]
    public PSObject Merge(Row row, object record)
    {
        var merged = PropertyBag.Create(_sources.Count);
        var properties = merged.Properties;
        foreach (var (name, column, result) in _sources)
        {
            var value = result is null ? row.Cell(column) : result.GetValue(record);
            properties.Add(new PSNoteProperty(name, value), preValidated: true);
        }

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

    /// <summary>A column of the output, taken from a property of the result, or else from the row.</summary>
    private sealed record Source(string Name, int Column, PropertyInfo? Result);
}

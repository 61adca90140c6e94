using System.Reflection;

namespace GaussianPS.Input;

/// <summary>Builds the output of -PassThru: a new object with the row's columns, then the result's. One serves one command.</summary>
internal sealed class PassThruRow
{
    private const string DisplacedPrefix = "Input";

    private ColumnMap? _map;
    private List<Source> _sources = [];

    public object Merge(Row row, object record)
    {
        if (row.Map.Names.Count == 0)
        {
            return record;
        }

        if (row.Map != _map)
        {
            (_map, _sources) = (row.Map, Plan(row, record.GetType().GetProperties()));
        }

        var merged = new PSObject();
        foreach (var (name, column, result) in _sources)
        {
            merged.Properties.Add(new PSNoteProperty(name, result is null ? row.Cell(column) : result.GetValue(record)), preValidated: true);
        }

        return merged;
    }

    /// <summary>The plan depends on the shape of the row and not on its values, because Export-Csv takes its columns from the first.</summary>
    private static List<Source> Plan(Row row, PropertyInfo[] properties)
    {
        var names = row.Map.UniqueNames;
        var results = properties.ToList();
        var taken = new HashSet<string>(names.Concat(results.Select(result => result.Name)), StringComparer.OrdinalIgnoreCase);

        // An earlier cmdlet of ours has written Value and Phi for the same parts, so they need no second copy.
        var isOwnOutput = Enumerable.Range(0, names.Length).Any(column => names[column] == "Value" && CellReader.Unwrap(row.Cell(column)) is GaussianInteger)
            && row.Map.Used.All(column => names[column] is "Real" or "Imaginary" or "N");
        List<Source> sources = [];
        for (var column = 0; column < names.Length; column++)
        {
            var name = names[column];
            var rival = results.Find(result => ColumnNames.Match(name, result.Name));
            if (rival is not null && (row.Map.WasReadAs(column, rival.Name) || (isOwnOutput && name is "Value" or "Phi")))
            {
                sources.Add(new Source(rival.Name, column, rival));
                results.Remove(rival);
                continue;
            }

            // The result takes the name, and the row's own cell is kept beside it.
            while (rival is not null && !taken.Add(name))
            {
                name = DisplacedPrefix + name;
            }

            sources.Add(new Source(name, column, null));
        }

        return [.. sources, .. results.Select(result => new Source(result.Name, 0, result))];
    }

    /// <summary>A column of the output, taken from a property of the result, or else from the row.</summary>
    private readonly record struct Source(string Name, int Column, PropertyInfo? Result);
}

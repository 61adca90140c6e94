using System.Collections;
using System.Data;

namespace GaussianPS.Input;

/// <summary>The columns of a dictionary, a DataRow, or any other object with properties.</summary>
internal static class ObjectColumns
{
    private const string PlainType = "System.Management.Automation.PSCustomObject";

    /// <summary>
    /// The names, and a way to read each cell. A property can be slow or can fail, so none is read unasked.
    /// </summary>
    public static (string[] Names, Func<int, object?> Read) Of(PSObject item)
    {
        switch (item.BaseObject)
        {
            case IDictionary dictionary:
                var keys = dictionary.Keys.Cast<object>().ToArray();
                return (Array.ConvertAll(keys, key => key.ToString() ?? ""), column => dictionary[keys[column]]);
            case DataRow row when !row.HasVersion(DataRowVersion.Default):
                return ([], _ => null);
            case DataRow row:
                var columns = row.Table.Columns.Cast<DataColumn>();
                return ([.. columns.Select(column => column.ColumnName)], column => row[column]);
            default:
                var properties = item.Properties.ToArray();
                return (Array.ConvertAll(properties, property => property.Name), column => ValueOf(properties[column]));
        }
    }

    /// <summary>Whether <see cref="Of"/> gives just the object's properties.</summary>
    public static bool AreProperties(PSObject item) =>
        item.BaseObject is PSCustomObject or not (IDictionary or DataRow or EisensteinInteger);

    /// <summary>The properties of a plain row, which are quicker to list, or null if a type may add to them.</summary>
    public static IEnumerable<PSPropertyInfo>? PlainProperties(PSObject item)
    {
        var isPlain = item.BaseObject is PSCustomObject && item.TypeNames is [PlainType, _];
        return isPlain && item.Members["psextended"] is PSMemberSet own ? own.Properties : null;
    }

    /// <summary>A property that fails has no value, as in PowerShell itself.</summary>
    public static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (GetValueException)
        {
            return null;
        }
    }
}

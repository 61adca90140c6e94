using System.Collections;
using System.Data;

namespace GaussianPS.Input;

/// <summary>The columns of a dictionary, a DataRow, or any other object with properties.</summary>
internal static class ObjectColumns
{
    /// <summary>
    /// The names, and a way to read each cell. A property can be slow or can fail, so none is read unasked.
    /// </summary>
    /// <param name="item">The row.</param>
    /// <param name="mayRunCode">Whether to read a property that runs code, or to take it for empty.</param>
    public static (string[] Names, Func<int, object?> Read) Of(PSObject item, bool mayRunCode = true)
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
                var properties = Engine.Properties(item);
                bool MayRead(int column) => mayRunCode || IsStored(properties[column], item);
                var names = Array.ConvertAll(properties, property => property.Name);
                return (names, column => MayRead(column) ? ValueOf(properties[column]) : null);
        }
    }

    /// <summary>A property that fails has no value, as in PowerShell itself.</summary>
    public static object? ValueOf(PSPropertyInfo property)
    {
        try
        {
            return property.Value;
        }
        catch (ExtendedTypeSystemException)
        {
            return null;
        }
    }

    // A deserialised object keeps its values in what look like the properties of a type.
    private static bool IsStored(PSPropertyInfo property, PSObject item) =>
        property is PSNoteProperty || (property is PSProperty && item.BaseObject is PSCustomObject);
}

using System.Collections;
using System.Data;

namespace GaussianPS.Input;

/// <summary>The columns of a dictionary, a DataRow, or any other object with properties.</summary>
internal static class ObjectColumns
{
    /// <summary>
    /// The names, and a way to read each cell. A property can be slow or can fail, so none is read unasked.
    /// </summary>
    public static (string[] Names, Func<int, object?> Read) Of(PSObject item)
    {
        var (names, read) = AsStored(item);
        return (names, column => JsonText.Restore(names, read, column));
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

    private static (string[] Names, Func<int, object?> Read) AsStored(PSObject item)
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
                var names = Array.ConvertAll(properties, property => property.Name);
                return (names, column => ValueOf(properties[column]));
        }
    }
}

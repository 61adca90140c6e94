using System.Collections;
using System.Data;

namespace GaussianPS.Input;

/// <summary>
/// What one row has shown of its source. A later row of the same shape has the same columns and ring, so it is read
/// without listing its columns, which costs several times what Import-Csv takes to make it.
/// </summary>
internal abstract class Shape
{
    /// <param name="item">A row.</param>
    /// <param name="names">Its columns, from <see cref="ObjectColumns.Of"/>.</param>
    /// <param name="isWanted">Which of them to read.</param>
    /// <returns>Null if such a row must be listed every time.</returns>
    public static Shape? Of(PSObject item, string[] names, bool[] isWanted) => item.BaseObject switch
    {
        IDictionary => new DictionaryShape(names, isWanted),
        DataRow => new DataRowShape(names, isWanted),
        _ => PropertyShape.TryLearn(item, names, isWanted),
    };

    /// <summary>Reads the wanted cells, or returns false if the row has another shape.</summary>
    public abstract bool TryRead(PSObject item, object?[] cells);

    private sealed class DictionaryShape(string[] names, bool[] isWanted) : Shape
    {
        public override bool TryRead(PSObject item, object?[] cells)
        {
            if (item.BaseObject is not IDictionary dictionary || dictionary.Count != names.Length)
            {
                return false;
            }

            var entries = dictionary.GetEnumerator();
            for (var column = 0; entries.MoveNext(); column++)
            {
                if (entries.Key as string != names[column])
                {
                    return false;
                }

                cells[column] = isWanted[column] ? entries.Value : null;
            }

            return true;
        }
    }

    private sealed class DataRowShape(string[] names, bool[] isWanted) : Shape
    {
        public override bool TryRead(PSObject item, object?[] cells)
        {
            if (item.BaseObject is not DataRow row || !row.HasVersion(DataRowVersion.Default))
            {
                return false;
            }

            var columns = row.Table.Columns;
            var fits = columns.Count == names.Length;
            for (var column = 0; fits && column < names.Length; column++)
            {
                fits = columns[column].ColumnName == names[column];
                cells[column] = isWanted[column] ? row[column] : null;
            }

            return fits;
        }
    }
}

using System.Reflection;
using static GaussianPS.IO.SavedTable;

namespace GaussianPS.Input;

/// <summary>
/// The one rule for which cells of a row are ours. They stand in the columns that have a result's name and are not
/// read, and they are ours only if they hold what one record does. Any other cell is the user's, and is never lost.
/// </summary>
internal sealed class EarlierResult
{
    private readonly List<(int Column, PropertyInfo Property)> _cells = [];

    /// <param name="map">How the row is read.</param>
    /// <param name="results">The properties of the record.</param>
    public EarlierResult(ColumnMap map, IEnumerable<PropertyInfo> results)
    {
        var phi = Array.IndexOf(map.UniqueNames, Phi);
        foreach (var result in results)
        {
            // A run writes details such as Sum after Phi, so one that stands before it is the user's.
            var column = Array.IndexOf(map.UniqueNames, result.Name);
            var isInPlace = IsResultName(result.Name) ? column >= 0 : column > phi;
            if (isInPlace && !map.Used.Contains(column))
            {
                _cells.Add((column, result));
            }
        }

        Columns = [.. _cells.Select(cell => cell.Column)];
        Copy = (ColumnOf(Value), ColumnOf(Real), ColumnOf(Imaginary)) switch
        {
            ({ } value, _, _) => new Slot(value),
            (_, { } real, { } imaginary) => new Slot(real, imaginary),
            _ => null,
        };
    }

    public int[] Columns { get; }

    /// <summary>Where the earlier value stands, if the columns include all of it.</summary>
    public Slot? Copy { get; }

    /// <summary>Whether there is both a phi and a value. One alone proves nothing.</summary>
    public bool IsWhole => Copy is not null && ColumnOf(Phi) is not null;

    public bool IsBlank(Row row) => Array.TrueForAll(Columns, column => Cells.IsBlank(row.Cell(column)));

    /// <summary>Whether each cell holds just what a record does.</summary>
    /// <param name="record">The record.</param>
    /// <param name="row">The row.</param>
    /// <param name="mayBeBlank">Whether a blank will do, as in a row that was added to a saved table.</param>
    public bool Repeats(object record, Row row, bool mayBeBlank)
    {
        foreach (var (column, property) in _cells)
        {
            var isSpare = mayBeBlank && Cells.IsBlank(row.Cell(column));
            if (!isSpare && !row.Holds(column, property.GetValue(record)))
            {
                return false;
            }
        }

        return true;
    }

    private int? ColumnOf(string name) =>
        _cells.FindIndex(cell => cell.Property.Name == name) is var index and >= 0 ? _cells[index].Column : null;
}

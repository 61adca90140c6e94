using System.Reflection;
using System.Runtime.CompilerServices;
using static GaussianPS.IO.SavedTable;

namespace GaussianPS.Input;

/// <summary>
/// The cells that could be an earlier result: those in the columns that have a result's name and are not read.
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

        (Columns, PhiColumn, ValueColumn) = ([.. _cells.Select(cell => cell.Column)], ColumnOf(Phi), ColumnOf(Value));
        var parts = new Slot(Array.IndexOf(map.UniqueNames, Real), Array.IndexOf(map.UniqueNames, Imaginary));
        PartColumns = parts.Columns.Min() >= 0 && parts.Columns.Intersect(Columns).Any() ? parts : null;
    }

    public int[] Columns { get; }

    public int? PhiColumn { get; }

    public int? ValueColumn { get; }

    /// <summary>Real and Imaginary, if the cells include either. The other may be the user's own.</summary>
    public Slot? PartColumns { get; }

    /// <summary>Whether there is both a phi and a value. One alone proves nothing.</summary>
    public bool IsWhole => PhiColumn is not null && (ValueColumn is not null || PartColumns is not null);

    /// <summary>Whether each cell is spare, or holds what one of two records does.</summary>
    /// <param name="row">The row.</param>
    /// <param name="isSpare">Whether a cell has nothing that could be lost.</param>
    /// <param name="record">A record, if there is one.</param>
    /// <param name="other">Another record, if there is one.</param>
    [MethodImpl(Jit.Hot)]
    public bool Repeats(Row row, Func<object?, bool> isSpare, object? record, object? other = null)
    {
        foreach (var (column, property) in _cells)
        {
            bool IsFrom(object? source) =>
                source is not null && row.Holds(column, ZeroResult.Read(source, property));

            if (!IsFrom(record) && !isSpare(row.Cell(column)) && !IsFrom(other))
            {
                return false;
            }
        }

        return true;
    }

    private int? ColumnOf(string name) =>
        _cells.FindIndex(cell => cell.Property.Name == name) is var index and >= 0 ? _cells[index].Column : null;
}

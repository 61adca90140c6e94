using System.Reflection;
using System.Runtime.CompilerServices;
using static GaussianPS.IO.SavedTable;

namespace GaussianPS.Input;

/// <summary>The cells that could be an earlier result: those in the columns that have a result's name.</summary>
internal sealed class EarlierResult
{
    private readonly List<(int Column, PropertyInfo Property)> _cells = [];
    private readonly string[] _names;

    /// <param name="map">The shape of the row.</param>
    /// <param name="results">The properties of the record.</param>
    /// <param name="except">The columns to leave out.</param>
    public EarlierResult(ColumnMap map, IEnumerable<PropertyInfo> results, int[] except)
    {
        var phi = Array.IndexOf(map.UniqueNames, Phi);
        foreach (var result in results)
        {
            // A run writes details such as Sum after Phi, so one that stands before it is the user's.
            var column = Array.IndexOf(map.UniqueNames, result.Name);
            var isInPlace = IsResultName(result.Name) ? column >= 0 : column > phi;
            if (isInPlace && !except.Contains(column))
            {
                _cells.Add((column, result));
            }
        }

        Columns = [.. _cells.Select(cell => cell.Column)];
        _names = [.. _cells.Select(cell => cell.Property.Name)];
    }

    public int[] Columns { get; }

    public int? ColumnOf(string name) => Array.IndexOf(_names, name) is >= 0 and var index ? Columns[index] : null;

    /// <summary>The common case of <see cref="Repeats"/>, with no object made.</summary>
    [MethodImpl(Jit.Hot)]
    public bool AreExactly(Row row, Parts value)
    {
        for (var k = 0; k < _names.Length; k++)
        {
            Parts? result = _names[k] switch
            {
                Phi => row.PhiOf(value) is { } phi ? new Parts(phi, 0) : null,
                Value => value,
                Real => new Parts(value.A, 0),
                Imaginary => new Parts(value.B, 0),
                _ => null,
            };
            if (result is not { } held || !row.Holds(new Slot(Columns[k]), held))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether each cell is spare, or holds what one of two records does.</summary>
    /// <param name="row">The row.</param>
    /// <param name="isSpare">Whether the cell in a column has nothing that could be lost.</param>
    /// <param name="record">A record, if there is one.</param>
    /// <param name="other">Another record, if there is one.</param>
    [MethodImpl(Jit.Hot)]
    public bool Repeats(Row row, Func<int, bool> isSpare, object? record, object? other = null)
    {
        foreach (var (column, property) in _cells)
        {
            bool IsFrom(object? source) =>
                source is not null && row.Holds(column, ZeroResult.Read(source, property));

            if (!IsFrom(record) && !isSpare(column) && !IsFrom(other))
            {
                return false;
            }
        }

        return true;
    }
}

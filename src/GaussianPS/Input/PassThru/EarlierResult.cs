using System.Reflection;
using System.Runtime.CompilerServices;
using static GaussianPS.IO.SavedTable;

namespace GaussianPS.Input;

/// <summary>The cells that could be an earlier result: those in the columns that have a result's name.</summary>
internal sealed class EarlierResult
{
    private readonly List<(int Column, PropertyInfo Property)> _cells = [];
    private readonly int? _phi, _value, _real, _imaginary;
    private readonly bool _hasDetails;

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
        (_phi, _value, _real, _imaginary) = (ColumnOf(Phi), ColumnOf(Value), ColumnOf(Real), ColumnOf(Imaginary));
        _hasDetails = _cells.Exists(cell => cell.Property.Name is not (Phi or Value or Real or Imaginary));
    }

    public int[] Columns { get; }

    public int? ColumnOf(string name) =>
        _cells.FindIndex(cell => cell.Property.Name == name) is >= 0 and var index ? Columns[index] : null;

    /// <summary>The common case of <see cref="Repeats"/>, with no object made: the cells are plain words.</summary>
    [MethodImpl(Jit.Hot)]
    public bool AreExactly(Row row, Parts value)
    {
        if (_hasDetails || !value.FitsWords || row.PhiOf(value) is not { } phi)
        {
            return false;
        }

        var (a, b) = ((long)value.A, (long)value.B);
        return Has(_phi, phi, 0) && Has(_value, a, b) && Has(_real, a, 0) && Has(_imaginary, b, 0);

        [MethodImpl(Jit.Inline)]
        bool Has(int? column, long first, long second) => column is not { } k
            || (row.TryReadPlain(new Slot(k), out var c, out var d) && c == first && d == second);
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

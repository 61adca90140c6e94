using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>Compares a row's cells with values and results. Nothing here refuses a cell.</summary>
internal static class RowCells
{
    /// <summary>Whether a slot is plain words, and so are some others and one more, with the same value.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool RepeatsWords(this Row row, Slot slot, Slot[] others, Slot? oneMore)
    {
        if (!row.TryReadPlain(slot, out var a, out var b))
        {
            return false;
        }

        foreach (var other in others)
        {
            if (!row.TryReadPlain(other, out var c, out var d) || a != c || b != d)
            {
                return false;
            }
        }

        return oneMore is not { } last || (row.TryReadPlain(last, out var e, out var f) && a == e && b == f);
    }

    /// <summary>Whether a slot holds the value. Text such as 1.000 does so if any -Culture could read it so.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool Holds(this Row row, Slot slot, Parts value) =>
        row.TryRead(slot) is { } held ? held == value : HoldsAmbiguously(row, slot, value);

    /// <summary>Whether a cell holds a property of a record, in whatever form it was stored.</summary>
    [MethodImpl(Jit.Hot)]
    public static bool Holds(this Row row, int column, object? result)
    {
        var cell = row.Cell(column);
        if (result is null || Cells.IsBlank(cell))
        {
            return result is null && Cells.IsBlank(cell);
        }

        if (result is string or bool)
        {
            return string.Equals($"{cell}", $"{result}", StringComparison.OrdinalIgnoreCase);
        }

        // The reader would take long to find out that these are integers.
        var wanted = result switch
        {
            int number => new Parts(number, 0),
            BigInteger number => new Parts(number, 0),
            _ => row.Reader.ReadValue(result),
        };
        return Equals(Cells.Unwrap(cell), result) || row.Reader.TryReadValue(cell) == wanted;
    }

    public static bool HoldsNumber(this Row row, int column) => Cells.Unwrap(row.Cell(column)) switch
    {
        string text => NumberLike.IsNumber(text) || NumberLike.IsOf(row.Ring, text),
        null => false,
        var other => ExactNumber.IsNumber(other) || row.Reader.TryReadValue(row.Cell(column)) is not null,
    };

    public static bool IsPlainInteger(this Row row, Slot slot) =>
        slot.Second is null && row.Reader.TryReadInteger(row.Cell(slot.First)) is not null;

    /// <summary>Whether a cell has nothing to lose. A spreadsheet saves an error in place of -i.</summary>
    public static bool IsSpare(this Row row, int column) => row.IsBlank(column)
        || (Cells.Unwrap(row.Cell(column)) is string text && NumberLike.IsSpreadsheetError(text.Trim()));

    [MethodImpl(Jit.Inline)]
    public static int? PhiOf(this Row row, Parts value) => row.Ring == Ring.Gaussian
        ? MinimalEuclidean.PhiOrNull(new(value))
        : EisensteinEuclidean.PhiOrNull(new(value), row.Reader.Rules.Cancellation);

    private static bool HoldsAmbiguously(Row row, Slot slot, Parts value)
    {
        var hasMark = Array.Exists(slot.Columns, column => $"{row.Cell(column)}".IndexOfAny([',', '.']) >= 0);
        var readings = hasMark ? OtherReadings.Of(row.Reader.Rules) : [];
        return readings.Any(rules => slot.Read(column => $"{row.Cell(column)}", rules) == value);
    }
}

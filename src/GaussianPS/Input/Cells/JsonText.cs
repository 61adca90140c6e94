using System.Collections;
using System.Globalization;

namespace GaussianPS.Input;

/// <summary>
/// The Text that a value has beside its parts in JSON. ConvertTo-Json in 7.4 and 5.1 drops the digits of those parts,
/// and other programs round them.
/// </summary>
internal static class JsonText
{
    /// <summary>Whether a cell has the properties of a BigInteger, but not its digits.</summary>
    public static bool LostDigits(object? cell) => cell is not string && Cells.Unwrap(cell) switch
    {
        PSObject bag => Cells.WasBigInteger(bag) && !Cells.IsSerializedNumber(bag),
        IDictionary entries => entries.Contains(nameof(BigInteger.IsPowerOfTwo)),
        _ => false,
    };

    /// <summary>The value in an object's Text, or null if it has none.</summary>
    public static Parts? Of(string[] names, Func<int, object?> read, TextRules rules) =>
        Cell(names, read, nameof(GaussianInteger.Text)) is string text
        && ValueParser.Read(text, rules, out var value) is null ? value : null;

    /// <summary>Reads a cell. A part that has lost its digits gets them from the Text of its value or record.</summary>
    public static object? Restore(string[] names, Func<int, object?> read, int column)
    {
        var (cell, name) = (read(column), names[column]);
        if (name is not (SavedTable.Real or SavedTable.Imaginary or "A" or "B") || !LostDigits(cell))
        {
            return cell;
        }

        var nested = Cell(names, read, SavedTable.Value);
        var isRecord = Cells.HasColumns(nested);
        var (ownNames, readOwn) = isRecord ? ObjectColumns.Of(PSObject.AsPSObject(nested)) : (names, read);
        var rules = CellReader.DefaultRules with { Ring = name is "A" or "B" ? Ring.Eisenstein : Ring.Gaussian };
        var value = Of(ownNames, readOwn, rules);
        var part = name is SavedTable.Real or "A" ? value?.A : value?.B;
        return part is { } digits && Describes(cell, digits) ? digits : cell;
    }

    /// <summary>Whether a part that was read is the one in the Text, or that one rounded to a double.</summary>
    public static bool Agrees(BigInteger? stored, BigInteger part) =>
        stored is not { } number || number == part || Rounded(number) == Rounded(part);

    // A cast would cut the number off, where a reader of JSON rounds it.
    private static double Rounded(BigInteger number) => BitMath.Length(number) > 1000
        ? double.NaN
        : double.Parse(ValueText.Whole(number), CultureInfo.InvariantCulture);

    /// <summary>What is left of a BigInteger shows most edits of the Text.</summary>
    private static bool Describes(object? cell, BigInteger part)
    {
        var (names, read) = ObjectColumns.Of(PSObject.AsPSObject(cell));
        return LanguagePrimitives.Equals(part.Sign, Cell(names, read, nameof(part.Sign)))
            && Equals(part.IsEven, Cell(names, read, nameof(part.IsEven)));
    }

    private static object? Cell(string[] names, Func<int, object?> read, string name) =>
        Array.IndexOf(names, name) is >= 0 and var column ? Cells.Unwrap(read(column)) : null;
}

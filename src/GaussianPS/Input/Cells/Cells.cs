using System.Collections;

namespace GaussianPS.Input;

/// <summary>What kind of thing PowerShell has handed us.</summary>
internal static class Cells
{
    public static object? Unwrap(object? cell) =>
        cell is PSObject { BaseObject: not PSCustomObject and var inner } ? inner : cell;

    public static bool IsBlank(object? cell) => Unwrap(cell) switch
    {
        string text => TextCursor.IsBlank(text),
        null or DBNull => true,
        _ => false,
    };

    /// <summary>Whether the object has named columns, rather than being one value or a mistake for one.</summary>
    public static bool HasColumns(object? item) => Unwrap(item) switch
    {
        PSObject bag => !IsSerializedNumber(bag),
        null or IConvertible or GaussianInteger or EisensteinInteger or Complex or IList => false,
        var other => !ExactNumber.IsNumber(other),
    };

    /// <summary>Its keys come in another order in each process. PowerShell derives one that keeps theirs.</summary>
    public static bool IsPlainHashtable(object? item) =>
        Unwrap(item) is Hashtable table && table.GetType().Assembly == typeof(Hashtable).Assembly;

    /// <summary>Whether the object has the properties of a BigInteger.</summary>
    public static bool WasBigInteger(PSObject bag) => bag.Properties[nameof(BigInteger.IsPowerOfTwo)] is not null;

    /// <summary>A job or CLIXML turns a BigInteger into a property bag whose text stays exact.</summary>
    public static bool IsSerializedNumber(PSObject bag) =>
        WasBigInteger(bag) && Engine.TypeNames(bag).Contains("Deserialized.System.Numerics.BigInteger");

    /// <summary>
    /// PowerShell turns a long bare argument into a double, but keeps the typed digits on its wrapper.
    /// </summary>
    public static string? TypedText(object? cell)
    {
        if (cell is not PSObject wrapper)
        {
            return null;
        }

        // Literals that only PowerShell can read, such as 5d or 1.5kb, are left to their value.
        var text = wrapper.ToString();
        var hasSuffix = text is [.., var last] && char.IsLetter(last);
        var wasTyped = text != new PSObject(wrapper.BaseObject).ToString();
        return wasTyped && !hasSuffix ? text : null;
    }
}

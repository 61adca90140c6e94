using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// Stands for the record of 0, which no record of phi can hold. It has the value and its parts, and the record's other
/// properties are empty.
/// </summary>
/// <param name="recordType">The record that any other value gets.</param>
/// <param name="zero">The 0 of that record's ring.</param>
internal sealed class ZeroResult(Type recordType, object zero)
{
    private Type RecordType => recordType;

    public static GaussianException Refusal() => new(
        ErrorId.PhiUndefinedAtZero,
        "phi is undefined at 0. Give -KeepZero to keep the row with an empty Phi, or leave zeros out.");

    /// <summary>The properties of a record, or of the record that it stands for.</summary>
    public static PropertyInfo[] PropertiesOf(object record) =>
        (record is ZeroResult result ? result.RecordType : record.GetType()).GetProperties();

    [MethodImpl(Jit.Inline)]
    public static object? Read(object record, PropertyInfo property) =>
        record is ZeroResult result ? result.Cell(property.Name) : property.GetValue(record);

    /// <summary>For a bare 0, which has no row to join. The type's name lets it share the records' view.</summary>
    public PSObject ToObject()
    {
        var item = new PSObject(new ZeroRecord(recordType));
        item.TypeNames.Insert(0, recordType.FullName!);
        foreach (var property in recordType.GetProperties())
        {
            item.Properties.Add(new PSNoteProperty(property.Name, Cell(property.Name)));
        }

        return item;
    }

    private object? Cell(string name) => name switch
    {
        SavedTable.Value => zero,
        SavedTable.Real or SavedTable.Imaginary or "A" or "B" => BigInteger.Zero,
        _ => null,
    };
}

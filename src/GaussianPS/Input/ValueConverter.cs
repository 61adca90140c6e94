using System.ComponentModel;
using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// Makes casts and operands read as the cmdlets do: exactly, or not at all. It is public only because
/// GaussianPS.Types.ps1xml must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValueConverter : PSTypeConverter
{
    public override bool CanConvertFrom(object? sourceValue, Type destinationType) => true;

    public override bool CanConvertFrom(PSObject? sourceValue, Type destinationType) => true;

    public override object ConvertFrom(
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        Read(sourceValue, destinationType);

    // The base class would drop the wrapper, and with it the columns of a row.
    public override object ConvertFrom(
        PSObject? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        Read(sourceValue, destinationType);

    public override bool CanConvertTo(object? sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    private static object Read(object? item, Type type)
    {
        var ring = type == typeof(GaussianInteger) ? Ring.Gaussian : Ring.Eisenstein;
        var reader = new CellReader(CellReader.DefaultRules with { Ring = ring });
        var row = new ObjectRow(reader, new Schema(ValueFields.Of(ring)), needsAllCells: true);
        if (!row.Load(item))
        {
            throw new GaussianException(ErrorId.MissingValue, "The row is empty. Write 0 if that is what you mean.");
        }

        SavedJudge.For(row)?.Check(row);
        var parts = row.ReadParts();
        new SecondValue(reader).Refuse(row, parts);
        return ring == Ring.Gaussian ? new GaussianInteger(parts) : new EisensteinInteger(parts);
    }
}

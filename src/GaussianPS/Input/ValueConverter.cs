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
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) => Read(sourceValue);

    // The base class would drop the wrapper, and with it the columns of a row.
    public override object ConvertFrom(
        PSObject? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) => Read(sourceValue);

    public override bool CanConvertTo(object? sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    private static GaussianInteger Read(object? item)
    {
        var row = new ObjectRow(new CellReader(), new Schema(ValueFields.Gaussian()), needsAllCells: false);
        return row.Load(item)
            ? row.ReadValue()
            : throw new GaussianException(ErrorId.MissingValue, "The row is empty. Write 0 if that is what you mean.");
    }
}

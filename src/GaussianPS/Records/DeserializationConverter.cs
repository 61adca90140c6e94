using System.ComponentModel;

namespace GaussianPS;

/// <summary>
/// Gives our numbers their types again after a job, remoting or CLIXML. A record stays the property bag that arrived,
/// so notes from Add-Member stay too. It is public only because GaussianPS.Types.ps1xml must reach it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class DeserializationConverter : PSTypeConverter
{
    public override bool CanConvertFrom(object? sourceValue, Type destinationType) => false;

    public override bool CanConvertFrom(PSObject? sourceValue, Type destinationType) => sourceValue is not null;

    public override object ConvertFrom(
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();

    public override object ConvertFrom(
        PSObject sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        Retyping.Of(sourceValue);

    public override bool CanConvertTo(object? sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object? sourceValue, Type destinationType, IFormatProvider? formatProvider, bool ignoreCase) =>
        throw new NotSupportedException();
}

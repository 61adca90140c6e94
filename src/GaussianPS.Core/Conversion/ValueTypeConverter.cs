using System.ComponentModel;
using System.Globalization;

namespace GaussianPS;

/// <summary>
/// Converts numbers and text to a value exactly, for hosts that would otherwise round them to a long.
/// </summary>
internal abstract class ValueTypeConverter<T>(Func<string, T> parse, Func<BigInteger, T> fromInteger) : TypeConverter
    where T : struct
{
    public override bool CanConvertFrom(ITypeDescriptorContext? context, Type sourceType) =>
        sourceType == typeof(string) || sourceType == typeof(Complex) || ExactNumber.IsNumberType(sourceType);

    // Some serialisers would write a value as text if this allowed it, and what they write must not change.
    public override bool CanConvertTo(ITypeDescriptorContext? context, Type? destinationType) => false;

    public override object ConvertFrom(ITypeDescriptorContext? context, CultureInfo? culture, object value) =>
        value is string text ? parse(text) : fromInteger(Untyped.ToInteger(value));
}

internal sealed class GaussianTypeConverter()
    : ValueTypeConverter<GaussianInteger>(GaussianInteger.Parse, integer => integer);

internal sealed class EisensteinTypeConverter()
    : ValueTypeConverter<EisensteinInteger>(EisensteinInteger.Parse, integer => integer);

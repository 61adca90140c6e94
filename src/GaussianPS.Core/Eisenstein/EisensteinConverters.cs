namespace GaussianPS;

internal sealed class EisensteinTypeConverter()
    : ValueTypeConverter<EisensteinInteger>(EisensteinInteger.Parse, integer => integer);
#if NET

internal sealed class EisensteinJsonConverter() : ValueJsonConverter<EisensteinInteger>(
    EisensteinInteger.Parse,
    parts => new EisensteinInteger(parts),
    nameof(EisensteinInteger.A),
    nameof(EisensteinInteger.B));
#endif

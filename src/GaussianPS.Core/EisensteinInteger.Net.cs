using System.Text.Json.Serialization;

namespace GaussianPS;

// The members are explicit, because PowerShell would prefer a public Parse that takes a culture.
[JsonConverter(typeof(ValueJsonConverter))]
public readonly partial struct EisensteinInteger
    : IParsable<EisensteinInteger>,
        IAdditionOperators<EisensteinInteger, EisensteinInteger, EisensteinInteger>,
        ISubtractionOperators<EisensteinInteger, EisensteinInteger, EisensteinInteger>,
        IMultiplyOperators<EisensteinInteger, EisensteinInteger, EisensteinInteger>,
        IDivisionOperators<EisensteinInteger, EisensteinInteger, EisensteinInteger>,
        IModulusOperators<EisensteinInteger, EisensteinInteger, EisensteinInteger>,
        IUnaryNegationOperators<EisensteinInteger, EisensteinInteger>,
        IEqualityOperators<EisensteinInteger, EisensteinInteger, bool>,
        IAdditiveIdentity<EisensteinInteger, EisensteinInteger>,
        IMultiplicativeIdentity<EisensteinInteger, EisensteinInteger>
{
    static EisensteinInteger IAdditiveIdentity<EisensteinInteger, EisensteinInteger>.AdditiveIdentity => Zero;

    static EisensteinInteger IMultiplicativeIdentity<EisensteinInteger, EisensteinInteger>.MultiplicativeIdentity =>
        One;

    static EisensteinInteger IParsable<EisensteinInteger>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<EisensteinInteger>.TryParse(
        string? s, IFormatProvider? provider, out EisensteinInteger result) => TryParse(s, out result);
}

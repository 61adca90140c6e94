using System.Text.Json.Serialization;

namespace GaussianPS;

// The members are explicit, because PowerShell would prefer a public Parse that takes a culture.
[JsonConverter(typeof(ValueJsonConverter))]
public readonly partial struct GaussianInteger
    : IParsable<GaussianInteger>,
        IAdditionOperators<GaussianInteger, GaussianInteger, GaussianInteger>,
        ISubtractionOperators<GaussianInteger, GaussianInteger, GaussianInteger>,
        IMultiplyOperators<GaussianInteger, GaussianInteger, GaussianInteger>,
        IDivisionOperators<GaussianInteger, GaussianInteger, GaussianInteger>,
        IModulusOperators<GaussianInteger, GaussianInteger, GaussianInteger>,
        IUnaryNegationOperators<GaussianInteger, GaussianInteger>,
        IEqualityOperators<GaussianInteger, GaussianInteger, bool>,
        IAdditiveIdentity<GaussianInteger, GaussianInteger>,
        IMultiplicativeIdentity<GaussianInteger, GaussianInteger>
{
    static GaussianInteger IAdditiveIdentity<GaussianInteger, GaussianInteger>.AdditiveIdentity => Zero;

    static GaussianInteger IMultiplicativeIdentity<GaussianInteger, GaussianInteger>.MultiplicativeIdentity =>
        One;

    static GaussianInteger IParsable<GaussianInteger>.Parse(string s, IFormatProvider? provider) => Parse(s);

    static bool IParsable<GaussianInteger>.TryParse(string? s, IFormatProvider? provider, out GaussianInteger result) =>
        TryParse(s, out result);
}

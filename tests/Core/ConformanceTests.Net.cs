using System.Text.Json;
using System.Text.Json.Serialization;
using Json = Newtonsoft.Json.JsonConvert;

namespace GaussianPS.Tests;

// What only the net8.0 build has.
public abstract partial class ConformanceTests<T>
    where T : struct, IEquatable<T>, IComparable<T>, IComparable
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void JsonIsExact(bool isGenerated)
    {
        var options = isGenerated ? GeneratedJson.Default.Options : JsonSerializerOptions.Default;
        TResult Read<TResult>(string json) => JsonSerializer.Deserialize<TResult>(json, options);

        Assert.Equal($"\"{SampleText}\"", JsonSerializer.Serialize(Sample, options));
        Assert.Equal(Sample, Read<T>($"\"{SampleText}\""));
        Assert.Equal(Sample, Read<T>(SampleObject));
        Assert.Equal(Sample, Read<T>(SampleObject.ToLowerInvariant()));
        Assert.Equal(Make(Long, 0), Read<T>($"{Long}"));

        var keyed = new Dictionary<T, int> { [Sample] = 1 };
        Assert.Equal(keyed, Read<Dictionary<T, int>>(JsonSerializer.Serialize(keyed, options)));
        Assert.Throws<JsonException>(() => Read<Dictionary<T, int>>("""{ "oops": 1 }"""));

        string[] unreadable =
        [
            "2.5", "null", "{}", "[1, 2]", SampleObject.Replace("-44", "0.5"), SampleObject.Replace("-44", "{}"),
        ];
        Assert.All(unreadable, json => Assert.Throws<JsonException>(() => Read<T>(json)));
    }
}

public class GenericMathTests
{
    [Fact]
    public void GenericCodeComputesInBothRings()
    {
        Assert.Equal("-14+28i", Compute<GaussianInteger>("3+4i").ToString());
        Assert.Equal("-14+12w", Compute<EisensteinInteger>("3+4w").ToString());
    }

    [Fact]
    public void GenericCodeDividesGaussianIntegers() =>
        Assert.Equal((new GaussianInteger(13, 6), new GaussianInteger(-1, 2)), Divide(new GaussianInteger(90, 44), 7));

    [Fact]
    public void ResultsOfDivisionSurviveJson()
    {
        static void Check<T>(T value)
        {
            var generated = GeneratedJson.Default.Options;
            Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value)));
            Assert.Equal(value, JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, generated), generated));
            Assert.Equal(value, Json.DeserializeObject<T>(Json.SerializeObject(value)));
        }

        var z = new GaussianInteger(BigInteger.Pow(10, 40) + 1, -44);
        Check(GaussianGcd.Of(z, 15));
        Check(GaussianDivision.ByPhi(z, 15));
        Check(EisensteinGcd.Of(new EisensteinInteger(z.Real, z.Imaginary), 15));
        Check(EisensteinDivision.ByPhi(new EisensteinInteger(z.Real, z.Imaginary), 15));
    }

    /// <summary>z² + z − 10.</summary>
    private static T Compute<T>(string text)
        where T : IParsable<T>, IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>,
            IMultiplyOperators<T, T, T>, IUnaryNegationOperators<T, T>, IEqualityOperators<T, T, bool>,
            IAdditiveIdentity<T, T>, IMultiplicativeIdentity<T, T>
    {
        // The culture never settles a mark.
        Assert.False(T.TryParse("1,000", new System.Globalization.CultureInfo("en-US"), out _));
        Assert.True(T.TryParse(text, null, out var z));
        Assert.True(z + -z == T.AdditiveIdentity);
        return (z * (z + T.MultiplicativeIdentity)) - T.Parse("10", null);
    }

    private static (T, T) Divide<T>(T dividend, T divisor)
        where T : IDivisionOperators<T, T, T>, IModulusOperators<T, T, T> => (dividend / divisor, dividend % divisor);
}

[JsonSerializable(typeof(Dictionary<GaussianInteger, int>))]
[JsonSerializable(typeof(Dictionary<EisensteinInteger, int>))]
[JsonSerializable(typeof(GaussianDivision))]
[JsonSerializable(typeof(GaussianGcd))]
[JsonSerializable(typeof(EisensteinDivision))]
[JsonSerializable(typeof(EisensteinGcd))]
internal sealed partial class GeneratedJson : JsonSerializerContext;

using System.ComponentModel;
using System.Reflection;
using Newtonsoft.Json;

namespace GaussianPS.Tests;

/// <summary>What a .NET programmer expects of a number type, asked of both rings alike.</summary>
public abstract partial class ConformanceTests<T>(string unit, string first, string second)
    where T : struct, IEquatable<T>, IComparable<T>, IComparable
{
    private static readonly BigInteger Long = BigInteger.Pow(10, 40) + 1;

    // A different number in each part shows any swap.
    private T Sample => Make(Long, -44);

    private string SampleText => $"{Long}-44{unit}";

    private string SampleObject => $$"""{"{{first}}":{{Long}},"{{second}}":-44}""";

    [Fact]
    public void TextGoesBothWays()
    {
        Assert.Equal(SampleText, Sample.ToString());
        Assert.Equal(Sample, Call("Parse", SampleText));
        Assert.Throws<FormatException>(() => Call("Parse", "2.5"));
    }

    [Fact]
    public void HasZeroOneAndPowers()
    {
        Assert.Equal(Make(0, 0), typeof(T).GetProperty("Zero").GetValue(null));
        Assert.Equal(Make(1, 0), typeof(T).GetProperty("One").GetValue(null));
        Assert.Equal(Call("op_Multiply", Sample, Sample), Call("Pow", Sample, 2));
        Assert.Equal(Make(1, 0), Call("Pow", Sample, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => Call("Pow", Sample, -1));

        // These take the overload that a dynamic language calls.
        Assert.Equal(Make(1, 0), Call("Pow", Sample, "0"));
        Assert.Equal(Sample, Call("Pow", Sample, "1"));
        Assert.Throws<ArgumentException>(() => Call("Pow", Sample, "-1"));
    }

    [Fact]
    public void EqualityHashAndOrderAgree()
    {
        T[] ordered = [Make(-1, 5), Make(9, -1), Make(9, 0), Make(10, -7), Make(Long, 0)];
        for (var j = 0; j < ordered.Length; j++)
        {
            var copy = Call("Parse", ordered[j].ToString());
            Assert.Equal(ordered[j].GetHashCode(), copy.GetHashCode());
            for (var k = 0; k < ordered.Length; k++)
            {
                Assert.Equal(j.CompareTo(k), Math.Sign(copy.CompareTo(ordered[k])));
                Assert.Equal(j.CompareTo(k), Math.Sign(copy.CompareTo((object)ordered[k])));
                Assert.Equal(j == k, copy.Equals((object)ordered[k]));
            }
        }

        Assert.Equal(1, Sample.CompareTo(null));
        Assert.Throws<ArgumentException>(() => Sample.CompareTo("5"));
    }

    [Fact]
    public void OnlyAValueWithoutTheUnitIsAnInteger()
    {
        Assert.Equal(Long, ToInteger(Make(Long, 0)));
        Assert.Throws<OverflowException>(() => ToInteger(Make(5, 1)));
        Assert.Throws<OverflowException>(() => ToInteger(Make(5, -1)));
    }

    [Fact]
    public void EqualExpansionsAreEqual()
    {
        var (one, same, padded) = (ParseDigits("[1 0 -1]"), ParseDigits("1, 0, -1"), ParseDigits("[0 1 0 -1]"));
        Assert.Equal(one, same);
        Assert.Equal(one.GetHashCode(), same.GetHashCode());
        Assert.All([padded, ParseDigits("[1 0 1]"), null, "[1 0 -1]"], other => Assert.False(one.Equals(other)));
    }

    [Fact]
    public void TheTypeConverterClaimsJustWhatItConverts()
    {
        var converter = TypeDescriptor.GetConverter(typeof(T));
        object[] sevens = ["7", (byte)7, (short)7, 7, 7u, 7L, 7UL, 7f, 7.0, 7m, new BigInteger(7), new Complex(7, 0)];
        Assert.All(sevens, seven => Assert.True(converter.CanConvertFrom(seven.GetType())));
        Assert.All(sevens, seven => Assert.Equal(Make(7, 0), converter.ConvertFrom(seven)));

        Type[] others = [typeof(Guid), typeof(DateTime), typeof(bool), typeof(char), typeof(DayOfWeek), typeof(int[])];
        Assert.All(others, type => Assert.False(converter.CanConvertFrom(type)));
        Assert.False(converter.CanConvertTo(typeof(string)));
    }

    [Fact]
    public void TheTypeConverterNeverRounds()
    {
        var converter = TypeDescriptor.GetConverter(typeof(T));
        Assert.Equal(Make(9_007_199_254_740_991, 0), converter.ConvertFrom(9_007_199_254_740_991.0));
        Assert.Equal(Make(-16_777_215, 0), converter.ConvertFrom(-16_777_215f));

        object[] inexact =
        [
            2.5, -2.5f, 2.5m, -0.1m, double.NaN, double.NegativeInfinity, new Complex(1, 1), true, '7',
            9_007_199_254_740_992.0, -9_007_199_254_740_992.0, 16_777_216f,
        ];
        Assert.All(inexact, number => Assert.Throws<ArgumentException>(() => converter.ConvertFrom(number)));
    }

    [Fact]
    public void NewtonsoftJsonWritesAndReadsTheParts()
    {
        Assert.Equal(SampleObject, JsonConvert.SerializeObject(Sample));
        Assert.Equal(Sample, JsonConvert.DeserializeObject<T>(SampleObject));
    }

    [Fact]
    public void CSharpCannotCallTheOverloadsOnObject()
    {
        static bool TakesObject(MethodBase member) =>
            member.GetParameters().Any(parameter => parameter.ParameterType == typeof(object));
        var untyped = typeof(T).GetMembers().OfType<MethodBase>().Where(TakesObject).ToList();
        untyped.RemoveAll(member => member.Name == nameof(Equals));
        Assert.NotEmpty(untyped);
        Assert.All(untyped, member => Assert.True(member.GetCustomAttribute<ObsoleteAttribute>().IsError));
    }

    protected abstract T Make(BigInteger a, BigInteger b);

    protected abstract BigInteger ToInteger(T value);

    protected abstract object ParseDigits(string digits);

    private static T Call(string name, params object[] arguments)
    {
        var method = typeof(T).GetMethod(name, Array.ConvertAll(arguments, argument => argument.GetType()));
        try
        {
            return (T)method.Invoke(null, arguments);
        }
        catch (TargetInvocationException wrapper)
        {
            throw wrapper.InnerException;
        }
    }
}

public sealed class GaussianConformanceTests() : ConformanceTests<GaussianInteger>("i", "Real", "Imaginary")
{
    protected override GaussianInteger Make(BigInteger a, BigInteger b) => new(a, b);

    protected override BigInteger ToInteger(GaussianInteger value) => (BigInteger)value;

    protected override object ParseDigits(string digits) => GaussianExpansion.Parse(digits);
}

public sealed class EisensteinConformanceTests() : ConformanceTests<EisensteinInteger>("w", "A", "B")
{
    protected override EisensteinInteger Make(BigInteger a, BigInteger b) => new(a, b);

    protected override BigInteger ToInteger(EisensteinInteger value) => (BigInteger)value;

    protected override object ParseDigits(string digits) => EisensteinExpansion.Parse(digits);
}

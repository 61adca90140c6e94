using System.Reflection;
using System.Runtime.Versioning;

namespace GaussianPS.Tests;

public class GaussianIntegerTests
{
    [Fact]
    public void TheIntendedBuildIsUnderTest()
    {
        var framework = typeof(GaussianInteger).Assembly.GetCustomAttribute<TargetFrameworkAttribute>().FrameworkName;
#if PORTABLE_CORE
        Assert.Equal(".NETStandard,Version=v2.0", framework);
#else
        Assert.Equal(".NETCoreApp,Version=v8.0", framework);
#endif
    }

    [Fact]
    public void ArithmeticAgreesWithComplex()
    {
        static Complex Of(GaussianInteger z) => new((double)z.Real, (double)z.Imaginary);
        var random = new Random(1);
        for (var k = 0; k < 1000; k++)
        {
            var (p, q) = (random.NextValue(20), random.NextValue(20));
            Assert.Equal(Of(p) + Of(q), Of(p + q));
            Assert.Equal(Of(p) - Of(q), Of(p - q));
            Assert.Equal(Of(p) * Of(q), Of(p * q));
            Assert.Equal(-Of(p), Of(-p));
            Assert.Equal(Complex.Conjugate(Of(p)), Of(p.Conjugate()));
            Assert.Equal((Of(p) * Complex.Conjugate(Of(p))).Real, (double)p.Norm());
        }
    }

    [Fact]
    public void DivisionRoundsAndPowerRepeatsTheProduct()
    {
        var random = new Random(2);
        for (var k = 0; k < 500; k++)
        {
            var (p, q, exponent) = (random.NextValue(90), random.NextValue(40), random.Next(20));
            Assert.Equal(p, (p / q * q) + (p % q));
            Assert.True(2 * (p % q).Norm() <= q.Norm(), $"{p} % {q}");
            var product = Enumerable.Repeat(q, exponent).Aggregate(GaussianInteger.One, (x, y) => x * y);
            Assert.Equal(product, q.Pow(exponent));
        }

        Assert.Throws<ArgumentOutOfRangeException>(() => GaussianInteger.One.Pow(-1));
    }

    [Fact]
    public void SortsByRealPartThenImaginaryPart() =>
        Assert.Equal("-1 9-i 9 10 100", string.Join(" ", new GaussianInteger[] { 10, 100, 9, new(9, -1), -1 }.Order()));

    [Fact]
    public void OnlyARealValueConvertsToAnInteger()
    {
        GaussianInteger five = 5;
        Assert.Equal((5, 5L, new BigInteger(5)), ((int)five, (long)five, (BigInteger)five));
        Assert.Throws<OverflowException>(() => (BigInteger)GaussianInteger.ImaginaryOne);
        Assert.Throws<OverflowException>(() => (int)(GaussianInteger)long.MaxValue);
    }

    [Fact]
    public void EqualityIsByBothParts()
    {
        var value = new GaussianInteger(BigInteger.Pow(10, 30), 4);
        var same = GaussianInteger.Parse("1000000000000000000000000000000+4i");
        Assert.True(value == same && value.Equals((object)same));
        Assert.Equal(value.GetHashCode(), same.GetHashCode());
        Assert.True(value != value.Conjugate() && value != value + 1);
        Assert.Equal(-GaussianInteger.One, GaussianInteger.ImaginaryOne * GaussianInteger.ImaginaryOne);
    }
}

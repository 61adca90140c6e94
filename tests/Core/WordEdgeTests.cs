using System.Globalization;

namespace GaussianPS.Tests;

// The tests of division and of the gcd take operands from WordEdges too.
public class WordEdgeTests
{
    [Fact]
    public void AShiftRoundsDownForEitherSign() => Assert.All(WordEdges.Values(70, 200, maxBits: 320), z =>
    {
        foreach (var bits in Enumerable.Range(0, 360))
        {
            var power = BigInteger.Pow(2, bits);
            Assert.InRange(z.Real - (BitMath.ShiftRight(z.Real, bits) * power), 0, power - 1);
        }
    });

    [Fact]
    public void BothRingsReadAndPrintAsTheFrameworkDoes() => Assert.All(WordEdges.Values(71, 200), z =>
    {
        var (a, b) = (Text(z.Real), Text(z.Imaginary));
        var (gaussian, eisenstein) = (GaussianInteger.Parse($"[{a}; {b}]"), EisensteinInteger.Parse($"[{a}; {b}]"));
        Assert.Equal((z, z.Real, z.Imaginary), (gaussian, eisenstein.A, eisenstein.B));

        var terms = $"{a}+{b}i".Replace("+-", "-").Replace("+0i", "");
        var hasUsualForm = !z.Real.IsZero && BigInteger.Abs(z.Imaginary) != 1;
        Assert.True(!hasUsualForm || (terms, terms.Replace('i', 'w')) == ($"{gaussian}", $"{eisenstein}"), terms);
        Assert.Equal((z, eisenstein), (GaussianInteger.Parse($"{gaussian}"), EisensteinInteger.Parse($"{eisenstein}")));
    });

    [Fact]
    public void PhiTheLayersAndTheExpansionAreThePapers() => Assert.All(NonZero(72, 80), z =>
    {
        var (phi, expansion) = (Paper.Phi(z), GaussianExpansion.Minimal(z));
        Assert.Equal((phi, phi, phi + 1), (MinimalEuclidean.Phi(z), PhiWorking.Of(z).Phi, expansion.Length));

        // 1+i has the norm 2, so it divides a value as often as 2 divides the norm.
        var power = BigInteger.Pow(2, Layers.Of(z).Doily);
        Assert.Equal(power, z.Norm() % (2 * power));

        var (a, b) = (BigInteger.Zero, BigInteger.Zero);
        for (var k = phi; k >= 0; k--)
        {
            (a, b) = (a - b + expansion[k].Real, a + b + expansion[k].Imaginary);
        }

        Assert.Equal((z, z), (new GaussianInteger(a, b), expansion.Evaluate()));
    });

    [Fact]
    public void TheEisensteinExpansionAddsUpToItsValue() => Assert.All(NonZero(73, 80), parts =>
    {
        var z = new EisensteinInteger(parts.Real, parts.Imaginary);
        var (phi, expansion) = (EisensteinEuclidean.Phi(z), EisensteinExpansion.Minimal(z));
        var (a, b) = (BigInteger.Zero, BigInteger.Zero);
        for (var k = phi; k >= 0; k--)
        {
            (a, b) = (a + b + expansion[k].A, b + b - a + expansion[k].B);
        }

        Assert.Equal((z, z, phi + 1), (new EisensteinInteger(a, b), expansion.Evaluate(), expansion.Length));
    });

    // The search takes seconds on one longer value.
    [Fact]
    public void EisensteinPhiAgreesWithPlainSearch() => Assert.All(
        NonZero(74, 40, maxBits: 1100),
        z => Assert.Equal(
            EisensteinOracle.Length((z.Real, z.Imaginary)) - 1,
            EisensteinEuclidean.Phi(new EisensteinInteger(z.Real, z.Imaginary))));

    private static IEnumerable<GaussianInteger> NonZero(int seed, int count, int maxBits = 20_000) =>
        WordEdges.Values(seed, count, maxBits).Where(z => z != 0);

    private static string Text(BigInteger x) => x.ToString(CultureInfo.InvariantCulture);
}

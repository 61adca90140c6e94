using BenchmarkDotNet.Attributes;

namespace GaussianPS.Benchmarks;

public class CoreBenchmarks
{
    private const int Words = 16_384;

    // Plain search is slow, so PARI/GP takes only the first few.
    private const int EisensteinWords = 1024;

    private readonly long[] _real;
    private readonly long[] _imaginary;
    private readonly int[] _phi = new int[Words];
    private readonly GaussianInteger _long;
    private readonly GaussianInteger _tenTimesLonger;
    private readonly GaussianInteger _left;
    private readonly GaussianInteger _right;

    public CoreBenchmarks()
    {
        var random = new Random(1);
        _real = [.. Enumerable.Range(0, Words).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
        _imaginary = [.. Enumerable.Range(0, Words).Select(_ => random.NextInt64(long.MinValue, long.MaxValue))];
        (_long, _tenTimesLonger, _left, _right) = (Value(100_000), Value(1_000_000), Value(10_000), Value(10_000));

        GaussianInteger Value(int bits) => new(Part(bits), Part(bits));

        BigInteger Part(int bits)
        {
            var bytes = new byte[bits / 8];
            random.NextBytes(bytes);
            return new BigInteger(bytes, isUnsigned: true);
        }
    }

    /// <summary>Writes the same inputs for PARI/GP, with our answers for it to check.</summary>
    public static void WriteInputs(string folder)
    {
        static string Gp(GaussianInteger z) => z.ToString().Replace("i", "*I");
        var inputs = new CoreBenchmarks();
        File.WriteAllLines(Path.Combine(folder, "inputs.gp"),
        [
            $"words = [{string.Join(',', inputs._real.Zip(inputs._imaginary, (a, b) => Gp(new(a, b))))}];",
            $"phiSum = {inputs.OneByOne()};",
            $"long = {Gp(inputs._long)};",
            $"weight = {inputs.Expansion().Weight};",
            $"left = {Gp(inputs._left)};",
            $"right = {Gp(inputs._right)};",
            $"eisensteinSum = {inputs.EisensteinSum(EisensteinWords)};",
            $"eisensteinCount = {EisensteinWords};",
            $"gcdNorm = {GaussianGcd.Of(inputs._left, inputs._right).Gcd.Norm()};",
        ]);
    }

    [Benchmark(OperationsPerInvoke = Words)]
    public int OneByOne()
    {
        var sum = 0;
        for (var k = 0; k < Words; k++)
        {
            sum += MinimalEuclidean.Phi(_real[k], _imaginary[k]);
        }

        return sum;
    }

    [Benchmark(OperationsPerInvoke = Words)]
    public void Scalar() => PhiBatch.Run(_real, _imaginary, _phi, PhiKernel.Scalar);

    [Benchmark(OperationsPerInvoke = Words)]
    public void Avx2() => PhiBatch.Run(_real, _imaginary, _phi, PhiKernel.Avx2);

    [Benchmark(OperationsPerInvoke = Words)]
    public void Avx512() => PhiBatch.Run(_real, _imaginary, _phi, PhiKernel.Avx512);

    [Benchmark]
    public GaussianExpansion Expansion() => GaussianExpansion.Minimal(_long);

    [Benchmark]
    public GaussianExpansion TenTimesLongerExpansion() => GaussianExpansion.Minimal(_tenTimesLonger);

    [Benchmark]
    public GaussianExpansion Sparsest() => GaussianExpansion.Sparsest(_long);

    [Benchmark(OperationsPerInvoke = Words)]
    public int Eisenstein() => EisensteinSum(Words);

    private int EisensteinSum(int count)
    {
        var sum = 0;
        for (var k = 0; k < count; k++)
        {
            sum += EisensteinEuclidean.Phi(_real[k], _imaginary[k]);
        }

        return sum;
    }
}

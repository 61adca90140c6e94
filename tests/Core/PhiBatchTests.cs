namespace GaussianPS.Tests;

public class PhiBatchTests
{
    private static readonly GaussianInteger[] Words =
    [
        .. Samples.WordCorners().Concat(Samples.Square(20)).Concat(Samples.Awkward(3, 30_000, 63))
            .Where(z => z.Real.GetBitLength() < 64 && z.Imaginary.GetBitLength() < 64),
    ];

    // A machine that runs a kernel runs the earlier ones too.
    public static TheoryData<string> Kernels =>
        [.. Enum.GetValues<PhiKernel>().Where(kernel => kernel <= PhiBatch.Fastest).Select(kernel => $"{kernel}")];

    [Theory]
    [MemberData(nameof(Kernels))]
    public void EachKernelAgreesWithTheScalarFormulaAndThePaper(string kernel)
    {
        var phi = Run(Words, kernel);
        Assert.Equal(Run(Words, "Scalar"), phi);
        Assert.Equal(Words.Select(Paper.Phi), phi);
    }

    [Theory]
    [MemberData(nameof(Kernels))]
    public void EachKernelFinishesEveryTail(string kernel)
    {
        for (var length = 0; length < 40; length++)
        {
            var values = Words.Skip(Words.Length - length).ToArray();
            Assert.Equal(values.Select(Paper.Phi), Run(values, kernel));
        }
    }

    [Fact]
    public void WritesMinusOneForZeroAndRefusesUnequalLengths()
    {
        var phi = new int[3];
        MinimalEuclidean.Phi(new long[] { 90, 0, 5 }, new long[] { 44, 0, 0 }, phi);
        Assert.Equal([11, -1, 3], phi);
        Assert.Throws<ArgumentException>(() => MinimalEuclidean.Phi(new long[3], new long[2], phi));
        Assert.Throws<ArgumentException>(() => MinimalEuclidean.Phi(new long[2], new long[2], phi));
    }

#if !PORTABLE_CORE
    [Fact]
    public void TheSpanOverloadStaysInsideItsSlice()
    {
        var phi = Enumerable.Repeat(99, 13).ToArray();
        var (real, imaginary) = (Enumerable.Repeat(90L, 13).ToArray(), Enumerable.Repeat(44L, 11).ToArray());
        MinimalEuclidean.Phi(real.AsSpan(1, 11), imaginary, phi.AsSpan(1, 11));
        Assert.Equal([99, .. Enumerable.Repeat(11, 11), 99], phi);
    }
#endif

    [Fact]
    public void TheHistogramCountsWordsAndLargerValuesTogether()
    {
        var values = Samples.Awkward(4, 5000, 80).Concat(Samples.Square(2)).ToList();
        var histogram = new PhiHistogram();
        values.ForEach(histogram.Add);
        var counts = values.CountBy(Paper.Phi).OrderBy(row => row.Key);
        var expected = counts.Select(row => (row.Key < 0 ? null : (int?)row.Key, (long)row.Value));
        Assert.Equal(expected, histogram.Counts());
    }

    private static int[] Run(GaussianInteger[] values, string kernel)
    {
        var phi = Enumerable.Repeat(int.MinValue, values.Length).ToArray();
        long[] real = [.. values.Select(z => (long)z.Real)];
        long[] imaginary = [.. values.Select(z => (long)z.Imaginary)];
        PhiBatch.Run(real, imaginary, phi, Enum.Parse<PhiKernel>(kernel));
        return phi;
    }
}

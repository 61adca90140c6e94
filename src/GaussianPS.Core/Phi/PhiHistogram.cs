using System.Runtime.CompilerServices;

namespace GaussianPS;

/// <summary>
/// Counts values by phi. Machine words wait in a buffer for the batch kernel; larger values count at once.
/// </summary>
internal sealed class PhiHistogram
{
    // Small enough for the three buffers to stay in the first-level cache.
    private const int BatchSize = 1024;

    private readonly long[] _real = new long[BatchSize];
    private readonly long[] _imaginary = new long[BatchSize];
    private readonly int[] _phi = new int[BatchSize];
    private readonly long[] _wordCounts = new long[PhiFormula.WordMaximum - PhiFormula.AtZero + 1];
    private readonly Dictionary<int, long> _largeCounts = [];
    private int _waiting;

    [MethodImpl(Jit.Inline)]
    public void Add(long real, long imaginary)
    {
        _real[_waiting] = real;
        _imaginary[_waiting] = imaginary;
        if (++_waiting == BatchSize)
        {
            Flush();
        }
    }

    public void Add(GaussianInteger value)
    {
        if (BitMath.TryGetWords(value, out var real, out var imaginary))
        {
            Add(real, imaginary);
            return;
        }

        var phi = MinimalEuclidean.Phi(value);
        _largeCounts[phi] = _largeCounts.TryGetValue(phi, out var count) ? count + 1 : 1;
    }

    /// <summary>Each phi that occurred, rising, after null for the zeros.</summary>
    public List<(int? Phi, long Count)> Counts()
    {
        Flush();
        return _wordCounts
            .Select((count, slot) => new KeyValuePair<int, long>(slot + PhiFormula.AtZero, count))
            .Where(entry => entry.Value > 0)
            .Concat(_largeCounts)
            .GroupBy(entry => entry.Key, entry => entry.Value)
            .OrderBy(group => group.Key)
            .Select(group => (group.Key == PhiFormula.AtZero ? null : (int?)group.Key, group.Sum()))
            .ToList();
    }

    [MethodImpl(Jit.Hot)]
    private void Flush()
    {
        MinimalEuclidean.Phi(_real, _imaginary, _phi);
        for (var k = 0; k < _waiting; k++)
        {
            _wordCounts[_phi[k] - PhiFormula.AtZero]++;
        }

        _waiting = 0;
    }
}

using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Linq;
using System.Numerics;

namespace GaussianPS.Benchmarks;

/// <summary>Timings that use only what release 1.0.0 offers, so that one file measures both it and the present build.</summary>
public static class CoreTimings
{
    public static Dictionary<string, double> Run()
    {
        var random = new Random(1);
        var words = Enumerable.Range(0, 4096).Select(_ => Value(random, 64)).ToArray();
        var large = Value(random, 100_000);
        var (left, right) = (Value(random, 1_000_000), Value(random, 1_000_000));
        var (shortLeft, shortRight) = (Value(random, 250_000), Value(random, 250_000));
        return new Dictionary<string, double>
        {
            ["WordDigits"] = Warm(() => words.Sum(z => GaussianExpansion.Minimal(z).ToString().Length)) / words.Length,
            ["LargeDigits"] = Warm(() => GaussianExpansion.Minimal(large).ToString()),
            ["WordGcd"] = Warm(() => words.Zip(words.Skip(1), (a, b) => GaussianGcd.Of(a, b).Gcd.Real.Sign).Sum()) / (words.Length - 1),
            ["QuarterGcd"] = Once(() => GaussianGcd.Of(shortLeft, shortRight)),
            ["LargeGcd"] = Once(() => GaussianGcd.Of(left, right)),
        };
    }

    private static GaussianInteger Value(Random random, int bits) => new(Part(random, bits), Part(random, bits));

    private static BigInteger Part(Random random, int bits)
    {
        var bytes = new byte[bits / 8];
        random.NextBytes(bytes);
        return new BigInteger(bytes);
    }

    /// <summary>The median of 21 runs, after two seconds of them.</summary>
    private static double Warm(Func<object> work)
    {
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 2;)
        {
            work();
        }

        return Enumerable.Range(0, 21).Select(_ => Once(work)).Order().ElementAt(10);
    }

    private static double Once(Func<object> work)
    {
        var clock = Stopwatch.StartNew();
        work();
        return clock.Elapsed.TotalSeconds;
    }
}

namespace GaussianPS;

/// <summary>
/// The work on two operands, so that Ctrl+C stops it at once. One product of long numbers can take seconds and cannot
/// be interrupted, so long operands go to another thread, which a stop leaves to reach its next check alone.
/// </summary>
internal sealed class PairWork(Ring ring, Parts first, Parts second, CancellationToken cancellation)
{
    public const string ByPhi = "Phi";
    public const string ByNorm = "Norm";

    // Below this, a division takes a few milliseconds at most.
    private const int LongOperandBits = 100_000;

    public Parts First => first;

    public Parts Second => second;

    private EuclideanRing Euclidean => ring == Ring.Gaussian ? EuclideanRing.Gaussian : EuclideanRing.Eisenstein;

    public Division Divide(string method)
    {
        if (second.IsZero)
        {
            var dividend = ValueText.Shortened(first, ring, 40);
            throw new GaussianException(ErrorId.DivideByZero, $"Cannot divide {dividend} by 0. Give another divisor.");
        }

        return string.Equals(method, ByNorm, StringComparison.OrdinalIgnoreCase)
            ? Run(() => Euclidean.ByNorm(first, second, cancellation))
            : Run(() => Euclidean.ByPhi(first, second, cancellation));
    }

    public (Parts Gcd, Parts Left, Parts Right) Gcd() => Run(() => Euclidean.Gcd(first, second, cancellation));

    public IEnumerable<Division> Steps()
    {
        var divisions = Euclidean.Steps(first, second, cancellation).GetEnumerator();
        while (Run(divisions.MoveNext))
        {
            yield return divisions.Current;
        }
    }

    private T Run<T>(Func<T> work)
    {
        if (Math.Max(first.Length, second.Length) < LongOperandBits)
        {
            return work();
        }

        var task = Task.Run(work, cancellation);
        Task.WaitAny([task], cancellation);
        return task.GetAwaiter().GetResult();
    }
}

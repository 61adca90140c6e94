namespace GaussianPS;

/// <summary>How many values have one phi. The zeros have a null phi.</summary>
public sealed class PhiCountRecord
{
    private PhiCountRecord(int? phi, long count, long greatestCount) =>
        (Phi, Count, GreatestCount) = (phi, count, greatestCount);

    public int? Phi { get; }

    public long Count { get; }

    /// <summary>The count that fills the view's bar.</summary>
    internal long GreatestCount { get; }

    private (int?, long) Key => (Phi, Count);

    public override bool Equals(object? obj) => obj is PhiCountRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => Phi is null ? $"{Count} equal to 0" : $"{Count} with phi = {Phi}";

    internal static List<PhiCountRecord> From(PhiHistogram histogram)
    {
        var counts = histogram.Counts();
        var greatest = counts.Count > 0 ? counts.Max(row => row.Count) : 0;
        return counts.ConvertAll(row => new PhiCountRecord(row.Phi, row.Count, greatest));
    }
}

namespace GaussianPS;

/// <summary>What one run of the job has done.</summary>
public sealed class TableUpdateRecord
{
    internal TableUpdateRecord(
        string path, string destination, long written, long rejected, long changed, string[] copies)
    {
        (Path, Destination, Copies) = (path, destination, copies);
        (Written, Rejected, Changed) = (written, rejected, changed);
    }

    public string Path { get; }

    public string Destination { get; }

    public long Written { get; }

    public long Rejected { get; }

    public long Changed { get; }

    public string[] Copies { get; }

    private (string, string, long, long, long, string) Key =>
        (Path, Destination, Written, Rejected, Changed, string.Join("\n", Copies));

    public override bool Equals(object? obj) => obj is TableUpdateRecord other && Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();

    public override string ToString() => $"{Destination}: {Written} written, {Rejected} rejected, {Changed} changed";
}

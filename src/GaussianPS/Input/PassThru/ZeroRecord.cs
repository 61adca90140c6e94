namespace GaussianPS.Input;

/// <summary>
/// What lies under the properties of a bare 0's record. PowerShell cannot compare an object that has only properties,
/// so this lets it sort and group as the other records do.
/// </summary>
/// <param name="recordType">The record that any other value gets.</param>
internal sealed class ZeroRecord(Type recordType)
{
    private Type RecordType => recordType;

    public override bool Equals(object? obj) => obj is ZeroRecord other && RecordType == other.RecordType;

    public override int GetHashCode() => RecordType.GetHashCode();

    public override string ToString() => "phi(0) is undefined";
}

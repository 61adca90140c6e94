using System.Reflection;

namespace GaussianPS.Input;

/// <summary>The results that Get-GaussianPhi appends to a row.</summary>
/// <param name="recordType">The type of its record.</param>
/// <param name="create">Makes that record from a value and its phi.</param>
internal sealed class PhiResults(Type recordType, Func<GaussianInteger, int, object> create)
{
    public PropertyInfo[] Properties => recordType.GetProperties();

    /// <summary>The record of a value, or a <see cref="ZeroResult"/>.</summary>
    public object Of(Parts parts)
    {
        var value = new GaussianInteger(parts);
        return MinimalEuclidean.PhiOrNull(value) is { } phi ? create(value, phi) : new ZeroResult(recordType, value);
    }
}

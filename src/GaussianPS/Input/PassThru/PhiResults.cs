using System.Reflection;
using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>The results that Get-GaussianPhi appends to a row.</summary>
/// <param name="RecordType">The type of its record.</param>
/// <param name="Create">Makes that record from a value and its phi.</param>
internal sealed record PhiResults(Type RecordType, Func<GaussianInteger, int, object> Create)
{
    /// <summary>Whether -KeepZero is given.</summary>
    public bool KeepsZero { get; init; }

    public PropertyInfo[] Properties => RecordType.GetProperties();

    /// <summary>The record for a row. Without -KeepZero, the row for 0 is refused.</summary>
    [MethodImpl(Jit.Inline)]
    public object OfRow(Parts value) => value.IsZero && !KeepsZero ? throw ZeroResult.Refusal() : Of(value);

    /// <summary>The record of a value, or a <see cref="ZeroResult"/>.</summary>
    [MethodImpl(Jit.Hot)]
    public object Of(Parts parts)
    {
        var value = new GaussianInteger(parts);
        return MinimalEuclidean.PhiOrNull(value) is { } phi ? Create(value, phi) : new ZeroResult(RecordType, value);
    }
}

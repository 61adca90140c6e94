namespace GaussianPS.IO;

/// <summary>Gathers the distinct values of a scatter plot. Past the limit, it keeps none.</summary>
internal sealed class ScatterValues
{
    private HashSet<GaussianInteger>? _values = [];

    public void Add(GaussianInteger value)
    {
        _values?.Add(value);
        if (_values?.Count > Limits.ScatterValues)
        {
            _values = null;
        }
    }

    /// <exception cref="GaussianException">There are none, or too many.</exception>
    public List<GaussianInteger> ToList() => _values switch
    {
        null => throw new GaussianException(
            ErrorId.InputTooLarge,
            $"There are over {Limits.Text(Limits.ScatterValues)} distinct values. "
            + "Draw some of them, as with Get-Random -Count or Select-Object -First."),
        { Count: 0 } => throw new GaussianException(
            ErrorId.MissingValue, "There are no values to draw. Pipe in values or rows, as from Import-Csv."),
        _ => [.. _values],
    };
}

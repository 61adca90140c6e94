namespace GaussianPS.IO;

/// <summary>Gathers the distinct values of a scatter plot, and their order. Past a limit, it takes no more.</summary>
internal sealed class ScatterValues(ScatterOptions options)
{
    private const string Fewer = "Draw some of them, as with Get-Random -Count or Select-Object -First.";

    private readonly Dictionary<GaussianInteger, int> _indexes = [];
    private long _digits;
    private string? _excess;

    public List<GaussianInteger> Distinct { get; } = [];

    /// <summary>For a line, the index in <see cref="Distinct"/> of each value that came.</summary>
    public List<int> Order { get; } = [];

    public string Name => Distinct.Count == 1 ? "1 value" : $"{Limits.Text(Distinct.Count)} values";

    public void Add(GaussianInteger value)
    {
        if (_excess is not null)
        {
            return;
        }

        if (!_indexes.TryGetValue(value, out var index))
        {
            _indexes.Add(value, index = Distinct.Count);
            Distinct.Add(value);
            _digits += DecimalDigits.CountAtLeast(BigInteger.Abs(value.Real));
            _digits += DecimalDigits.CountAtLeast(BigInteger.Abs(value.Imaginary));
        }

        if (options.Joins)
        {
            Order.Add(index);
        }

        _excess = Excess();
    }

    /// <exception cref="GaussianException">There are no values, or too many.</exception>
    public void Check()
    {
        if (_excess is not null)
        {
            throw new GaussianException(ErrorId.InputTooLarge, _excess);
        }

        if (Distinct.Count == 0)
        {
            throw new GaussianException(
                ErrorId.MissingValue, "There are no values to draw. Pipe in values or rows, as from Import-Csv.");
        }
    }

    private string? Excess()
    {
        if (options.Annotates && Distinct.Count > Limits.AnnotatedValues)
        {
            return $"-Annotate has room for {Limits.AnnotatedValues} distinct values. Draw fewer, or leave it out.";
        }

        if (Order.Count > Limits.JoinedValues)
        {
            return $"-Join takes at most {Limits.Text(Limits.JoinedValues)} values. Draw fewer, or leave it out.";
        }

        if (_digits > Limits.ScatterDigits)
        {
            return $"The distinct values have over {Limits.Text(Limits.ScatterDigits)} digits together. {Fewer}";
        }

        var isTooMany = Distinct.Count > Limits.ScatterValues;
        return isTooMany ? $"There are over {Limits.Text(Limits.ScatterValues)} distinct values. {Fewer}" : null;
    }
}

using GaussianPS.Input;

namespace GaussianPS;

/// <summary>Division in either ring. Each ring's cmdlet adds only the names of its parts' columns.</summary>
public abstract class QuotientCommand : PairCommand
{
    private protected QuotientCommand()
        : base(nameof(Dividend), nameof(Divisor))
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? Dividend { get; set; }

    [Parameter(Position = 1)]
    public PSObject? Divisor { get; set; }

    [Parameter]
    [ValidateSet(PairWork.ByPhi, PairWork.ByNorm)]
    public string Method { get; set; } = PairWork.ByPhi;

    private protected override PSObject? Item => Dividend;

    private protected override PSObject? Second => Divisor;

    private protected override void Process(Row row, PairWork pair) => Emit(row, RecordOf(pair.Divide(Method)));
}

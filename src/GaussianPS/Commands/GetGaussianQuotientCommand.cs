using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianQuotient", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(QuotientRecord))]
public sealed class GetGaussianQuotientCommand() : PairCommand(nameof(Dividend), nameof(Divisor))
{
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

    private protected override void Process(Row row, PairWork pair) =>
        Emit(row, new QuotientRecord(pair.Divide(Method)));
}

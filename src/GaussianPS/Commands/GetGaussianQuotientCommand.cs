using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianQuotient", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(QuotientRecord))]
public sealed class GetGaussianQuotientCommand() : PairCommand(nameof(Dividend), nameof(Divisor))
{
    private const string ByPhi = "Phi";
    private const string ByNorm = "Norm";

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? Dividend { get; set; }

    [Parameter(Position = 1)]
    public PSObject? Divisor { get; set; }

    [Parameter]
    [ValidateSet(ByPhi, ByNorm)]
    public string Method { get; set; } = ByPhi;

    private protected override PSObject? Item => Dividend;

    private protected override PSObject? Second => Divisor;

    private protected override void Process(Row row, GaussianInteger first, GaussianInteger second)
    {
        if (second.IsZero)
        {
            var dividend = ValueText.Shortened(first.Parts, Ring, 40);
            throw new GaussianException(ErrorId.DivideByZero, $"Cannot divide {dividend} by 0. Give another divisor.");
        }

        var isByNorm = string.Equals(Method, ByNorm, StringComparison.OrdinalIgnoreCase);
        Func<GaussianInteger, GaussianInteger, GaussianDivision> divide =
            isByNorm ? GaussianDivision.ByNorm : GaussianDivision.ByPhi;
        var division = Compute(first, second, () => divide(first, second));
        Emit(row, new QuotientRecord(division));
    }
}

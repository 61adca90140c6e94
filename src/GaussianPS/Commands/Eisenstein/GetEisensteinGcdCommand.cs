using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinGcd", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinGcdRecord), typeof(EisensteinQuotientRecord))]
public sealed class GetEisensteinGcdCommand() : EisensteinPairCommand(nameof(Left), nameof(Right))
{
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? Left { get; set; }

    [Parameter(Position = 1)]
    public PSObject? Right { get; set; }

    [Parameter]
    public SwitchParameter Steps { get; set; }

    private protected override PSObject? Item => Left;

    private protected override PSObject? Second => Right;

    private protected override void Process(Row row, PairWork pair)
    {
        if (!Steps)
        {
            Emit(row, new EisensteinGcdRecord(pair.First, pair.Second, pair.Gcd()));
            return;
        }

        foreach (var division in pair.Steps())
        {
            Emit(row, new EisensteinQuotientRecord(division));
        }
    }
}

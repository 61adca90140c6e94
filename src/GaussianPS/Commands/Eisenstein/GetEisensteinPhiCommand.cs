using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinPhiRecord))]
public sealed class GetEisensteinPhiCommand : EisensteinCommand
{
    [Parameter]
    public SwitchParameter KeepZero { get; set; }

    private protected override bool KeepsColumns => PassThru || KeepZero;

    private protected override void Process(Row row)
    {
        var value = new EisensteinInteger(row.ReadParts());
        if (EisensteinEuclidean.PhiOrNull(value, Cancellation) is { } phi)
        {
            Emit(row, new EisensteinPhiRecord(value, phi));
        }
        else
        {
            Emit(row, KeepZero ? new ZeroResult(typeof(EisensteinPhiRecord), value) : throw ZeroResult.Refusal());
        }
    }
}

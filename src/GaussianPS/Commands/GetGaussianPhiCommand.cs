using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(PhiRecord), typeof(PhiDetailRecord))]
public sealed class GetGaussianPhiCommand : ValueCommand
{
    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool KeepsColumns => PassThru;

    private protected override void Process(Row row)
    {
        var value = row.ReadValue();
        var phi = MinimalEuclidean.PhiOrNull(value) ?? throw new GaussianException(
            ErrorId.PhiUndefinedAtZero,
            "phi is undefined at 0. Leave zeros out, or use Measure-GaussianPhi, which counts them apart.");
        Emit(row, Detailed ? new PhiDetailRecord(value) : new PhiRecord(value, phi));
    }
}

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

    [Parameter]
    public SwitchParameter Refresh { get; set; }

    private protected override bool KeepsColumns => PassThru || Refresh;

    private protected override Func<object?, object?>? RecordOfCell => Refresh
        ? cell => Reader.TryReadValue(cell) is { } parts ? RecordOf(new GaussianInteger(parts)) : null
        : null;

    private protected override void Process(Row row)
    {
        var record = RecordOf(row.ReadValue()) ?? throw new GaussianException(
            ErrorId.PhiUndefinedAtZero,
            "phi is undefined at 0. Leave zeros out, or use Measure-GaussianPhi, which counts them apart.");
        Emit(row, record);
    }

    private object? RecordOf(GaussianInteger value)
    {
        if (MinimalEuclidean.PhiOrNull(value) is not { } phi)
        {
            return null;
        }

        return Detailed ? new PhiDetailRecord(value) : new PhiRecord(value, phi);
    }
}

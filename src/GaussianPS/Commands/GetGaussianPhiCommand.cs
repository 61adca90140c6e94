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

    private protected override void Begin()
    {
        var recordType = Detailed ? typeof(PhiDetailRecord) : typeof(PhiRecord);
        Refresher = Refresh ? new Refresher(this, recordType.GetProperties(), RecordOf) : null;
        base.Begin();
    }

    private protected override void Process(Row row)
    {
        var record = RecordOf(Refresher?.Read(row) ?? row.ReadParts()) ?? throw new GaussianException(
            ErrorId.PhiUndefinedAtZero,
            "phi is undefined at 0. Leave zeros out, or use Measure-GaussianPhi, which counts them apart.");
        Emit(row, record);
    }

    private object? RecordOf(Parts parts)
    {
        var value = new GaussianInteger(parts);
        if (MinimalEuclidean.PhiOrNull(value) is not { } phi)
        {
            return null;
        }

        return Detailed ? new PhiDetailRecord(value) : new PhiRecord(value, phi);
    }
}

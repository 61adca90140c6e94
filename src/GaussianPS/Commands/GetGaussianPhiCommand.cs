using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(PhiRecord), typeof(PhiDetailRecord))]
public sealed class GetGaussianPhiCommand : ValueCommand
{
    private ColumnMap? _shape;
    private Refresher? _refresher;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public SwitchParameter Refresh { get; set; }

    private protected override bool KeepsColumns => PassThru || Refresh;

    private protected override bool ReadsOwnColumns => Refresh;

    private protected override void Process(Row row)
    {
        if (Refresh && RefresherFor(row) is { } refresher)
        {
            var verdict = refresher.Judge(row);
            WriteObject(refresher.Merge(row, verdict, RecordOf(verdict.Value) ?? throw Undefined()));
        }
        else
        {
            Emit(row, RecordOf(row.ReadParts()) ?? throw Undefined());
        }
    }

    private static GaussianException Undefined() => new(
        ErrorId.PhiUndefinedAtZero,
        "phi is undefined at 0. Leave zeros out, or use Measure-GaussianPhi, which counts them apart.");

    private Refresher? RefresherFor(Row row)
    {
        if (row.Map != _shape)
        {
            var recordType = Detailed ? typeof(PhiDetailRecord) : typeof(PhiRecord);
            (_shape, _refresher) = (row.Map, Refresher.For(row, this, recordType.GetProperties(), RecordOf));
        }

        return _refresher;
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

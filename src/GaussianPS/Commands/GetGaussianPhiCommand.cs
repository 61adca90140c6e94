using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianPhi", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(PhiRecord), typeof(PhiDetailRecord))]
public sealed class GetGaussianPhiCommand : ValueCommand
{
    private Refresher? _refresher;

    [Parameter]
    public SwitchParameter Detailed { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    [Parameter]
    public SwitchParameter Refresh { get; set; }

    [Parameter]
    public SwitchParameter KeepZero { get; set; }

    private protected override bool KeepsColumns => PassThru || Refresh || KeepZero;

    private protected override bool ReadsOwnColumns => Refresh;

    private PhiResults Results =>
        field ??= (Detailed ? PhiDetailRecord.Results : PhiRecord.Results) with { KeepsZero = KeepZero };

    private protected override void Process(Row row)
    {
        if (!Refresh)
        {
            Emit(row, Results.OfRow(row.ReadParts()));
            return;
        }

        _refresher = _refresher?.Map == row.Map ? _refresher : new Refresher(row, Results, Listener);
        var (record, plan) = _refresher.Renew(row);
        WriteObject(PassThruPlan.Merge(plan, row, record));
    }
}

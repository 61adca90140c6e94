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

    [Parameter]
    public SwitchParameter KeepZero { get; set; }

    private protected override bool KeepsColumns => PassThru || Refresh || KeepZero;

    private protected override bool ReadsOwnColumns => Refresh;

    private protected override PhiResults SavedResults => PhiRecord.Results with { KeepsZero = KeepZero };

    private PhiResults Results =>
        field ??= (Detailed ? PhiDetailRecord.Results : PhiRecord.Results) with { KeepsZero = KeepZero };

    private Refreshers Refreshers => field ??= new(Listener, Results);

    private protected override void Process(Row row)
    {
        if (Refresh && Refreshers.For(row) is { } refresher)
        {
            var verdict = refresher.Judge(row);
            WriteObject(refresher.Merge(row, verdict, RecordOf(verdict.Value)));
        }
        else
        {
            Emit(row, RecordOf(row.ReadParts()));
        }
    }

    private object RecordOf(Parts value) => value.IsZero && !KeepZero ? throw ZeroResult.Refusal() : Results.Of(value);
}

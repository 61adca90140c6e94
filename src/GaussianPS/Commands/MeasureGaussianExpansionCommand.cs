using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Measure, "GaussianExpansion", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(ExpansionCountRecord))]
public sealed class MeasureGaussianExpansionCommand : ValueCommand
{
    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool KeepsColumns => PassThru;

    private protected override void Process(Row row)
    {
        var value = Limits.CheckCountable(row.ReadValue());
        Emit(row, new ExpansionCountRecord(value, ExpansionCount.Of(value, Cancellation)));
    }
}

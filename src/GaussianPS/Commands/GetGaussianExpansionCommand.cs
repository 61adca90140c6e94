using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianExpansion", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(ExpansionRecord), typeof(ExpansionStepRecord))]
public sealed class GetGaussianExpansionCommand : ValueCommand
{
    [Parameter]
    public SwitchParameter Steps { get; set; }

    [Parameter]
    public SwitchParameter Sparse { get; set; }

    [Parameter]
    public SwitchParameter All { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override bool KeepsColumns => PassThru;

    private protected override void Begin()
    {
        RefuseTogether(Sparse && All, nameof(Sparse), nameof(All));
        base.Begin();
    }

    private protected override void Process(Row row)
    {
        var value = row.ReadValue();
        if (!All)
        {
            var one = Sparse ? GaussianExpansion.Sparsest(value, Cancellation) : GaussianExpansion.Minimal(value);
            Write(row, value, one);
            return;
        }

        foreach (var expansion in GaussianExpansion.AllMinimal(value, Cancellation))
        {
            Write(row, value, expansion);
        }
    }

    private void Write(Row row, GaussianInteger value, GaussianExpansion expansion)
    {
        if (!Steps)
        {
            Emit(row, new ExpansionRecord(value, expansion));
            return;
        }

        foreach (var (power, term, remaining) in expansion.Steps())
        {
            Emit(row, new ExpansionStepRecord(value, remaining, power, expansion[power], term));
        }
    }
}

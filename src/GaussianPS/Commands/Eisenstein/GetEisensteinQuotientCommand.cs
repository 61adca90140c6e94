namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinQuotient", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinQuotientRecord))]
public sealed class GetEisensteinQuotientCommand : QuotientCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? AColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? BColumn { get; set; }

    private protected override Ring Ring => Ring.Eisenstein;

    private protected override (string? First, string? Second) PartColumns => (AColumn, BColumn);
}

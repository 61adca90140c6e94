namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "EisensteinGcd", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(EisensteinGcdRecord), typeof(EisensteinQuotientRecord))]
public sealed class GetEisensteinGcdCommand : GcdCommand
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

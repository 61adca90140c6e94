namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianGcd", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(GcdRecord), typeof(QuotientRecord))]
public sealed class GetGaussianGcdCommand : GcdCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    private protected override (string? First, string? Second) PartColumns => (RealColumn, ImaginaryColumn);
}

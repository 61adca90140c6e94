namespace GaussianPS;

[Cmdlet(VerbsCommon.Get, "GaussianQuotient", DefaultParameterSetName = DefaultSet)]
[OutputType(typeof(QuotientRecord))]
public sealed class GetGaussianQuotientCommand : QuotientCommand
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    private protected override (string? First, string? Second) PartColumns => (RealColumn, ImaginaryColumn);
}

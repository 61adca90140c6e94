namespace GaussianPS;

/// <summary>A command that takes one Gaussian integer at a time.</summary>
public abstract class ValueCommand : ColumnCommand
{
    private protected ValueCommand()
    {
    }

    // These are PSObjects because binding to a number would round, and turn '' into 0.
    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("Value")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? Real { get; set; }

    [Parameter(Position = 1, ParameterSetName = ValueSet)]
    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? Imaginary { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? RealColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? ImaginaryColumn { get; set; }

    private protected override (string? First, string? Second) PartColumns => (RealColumn, ImaginaryColumn);

    private protected override PSObject? Item => InputObject;

    private protected override (PSObject? First, PSObject? Second) PartArguments => (Real ?? InputObject, Imaginary);

    private protected override void Begin()
    {
        BeginParts(nameof(Real), nameof(Imaginary));
        base.Begin();
    }
}

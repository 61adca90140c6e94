namespace GaussianPS;

/// <summary>A command that takes one Eisenstein integer at a time: the parameters that say where it stands.</summary>
public abstract class EisensteinCommand : ColumnCommand
{
    private protected EisensteinCommand()
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("Value")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? InputObject { get; set; }

    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? A { get; set; }

    [Parameter(Position = 1, ParameterSetName = ValueSet)]
    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? B { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? AColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? BColumn { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override Ring Ring => Ring.Eisenstein;

    private protected override (string? First, string? Second) PartColumns => (AColumn, BColumn);

    private protected override PSObject? Item => InputObject;

    private protected override (PSObject? First, PSObject? Second) PartArguments => (A ?? InputObject, B);

    private protected override bool KeepsColumns => PassThru;

    private protected override void Begin()
    {
        BeginParts(nameof(A), nameof(B));
        base.Begin();
    }
}

using System.Globalization;

namespace GaussianPS;

/// <summary>A command that takes one Eisenstein integer at a time: the parameters that say where it stands.</summary>
public abstract class EisensteinCommand : InputCommand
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
    [ValidateNotNullOrEmpty]
    public string? ValueColumn { get; set; }

    [Parameter]
    [ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected override Ring Ring => Ring.Eisenstein;

    private protected override CultureInfo? NamedCulture => Culture;

    private protected override PSObject? Item => InputObject;

    private protected override (PSObject? First, PSObject? Second) PartArguments => (A ?? InputObject, B);

    private protected override bool KeepsColumns => PassThru;

    private protected override Field[] Fields() => [ValueFields.Of(Ring, AColumn, BColumn, ValueColumn)];

    private protected override void Begin()
    {
        RefuseTogether(ValueColumn is not null && AColumn is not null, nameof(ValueColumn), nameof(AColumn));
        RefuseTogether(ValueColumn is not null && BColumn is not null, nameof(ValueColumn), nameof(BColumn));
        BeginParts(nameof(A), nameof(B));
        base.Begin();
    }
}

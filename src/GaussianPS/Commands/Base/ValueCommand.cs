using GaussianPS.Input;

namespace GaussianPS;

/// <summary>A command that takes one value at a time.</summary>
public abstract class ValueCommand : NumberCommand
{
    private const string PartsSet = "Parts";

    private bool _hasParts;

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

    [Parameter(Mandatory = true, ParameterSetName = PartsSet)]
    [AllowNull]
    public PSObject? Real { get; set; }

    [Parameter(Position = 1, ParameterSetName = ValueSet)]
    [Parameter(Mandatory = true, ParameterSetName = PartsSet)]
    [AllowNull]
    public PSObject? Imaginary { get; set; }

    private protected override PSObject? Item => InputObject;

    private protected override Field[] Fields() => [ValueField];

    private protected override void Begin()
    {
        _hasParts = IsBound(nameof(Imaginary));
        base.Begin();
    }

    private protected override void Process()
    {
        if (_hasParts)
        {
            ReadParts(Real ?? InputObject, Imaginary);
        }
        else
        {
            base.Process();
        }
    }
}

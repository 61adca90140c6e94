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

    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? Real { get; set; }

    [Parameter(Position = 1, ParameterSetName = ValueSet)]
    [Parameter(ParameterSetName = PartsSet)]
    public PSObject? Imaginary { get; set; }

    private protected override PSObject? Item => InputObject;

    private protected override Field[] Fields() => [ValueField];

    private protected override void Begin()
    {
        _hasParts = IsBound(nameof(Imaginary));
        if (_hasParts ? !IsBound(nameof(Real)) && !IsBound(nameof(InputObject)) && !MyInvocation.ExpectingInput : IsBound(nameof(Real)))
        {
            throw new GaussianException(ErrorId.MissingValue, "A part is missing. Give both -Real and -Imaginary, with 0 if that is what you mean.");
        }

        base.Begin();
    }

    private protected override void Process()
    {
        if (_hasParts)
        {
            Loop.ReadParts(Real ?? InputObject, Imaginary);
        }
        else
        {
            base.Process();
        }
    }
}

using GaussianPS.Input;

namespace GaussianPS;

/// <summary>The gcd in either ring. Each ring's cmdlet adds only the names of its parts' columns.</summary>
public abstract class GcdCommand : PairCommand
{
    private protected GcdCommand()
        : base(nameof(Left), nameof(Right))
    {
    }

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true, ParameterSetName = ValueSet)]
    [Alias("InputObject")]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject? Left { get; set; }

    [Parameter(Position = 1)]
    public PSObject? Right { get; set; }

    [Parameter]
    public SwitchParameter Steps { get; set; }

    private protected override PSObject? Item => Left;

    private protected override PSObject? Second => Right;

    private protected override void Process(Row row, PairWork pair)
    {
        if (!Steps)
        {
            Emit(row, GcdOf(pair));
            return;
        }

        foreach (var division in pair.Steps())
        {
            Emit(row, RecordOf(division));
        }
    }

    private object GcdOf(PairWork pair) => Ring == Ring.Gaussian
        ? new GcdRecord(pair.First, pair.Second, pair.Gcd())
        : new EisensteinGcdRecord(pair.First, pair.Second, pair.Gcd());
}

using GaussianPS.Input;

namespace GaussianPS;

/// <summary>A command about one set.</summary>
public abstract class SetCommand : GaussianCommand
{
    private protected SetCommand()
    {
    }

    // A PSObject, because binding to int would turn 2.5 into 2 and '' into 0.
    [Parameter(Mandatory = true, Position = 0)]
    public PSObject? N { get; set; }

    [Parameter(Position = 1)]
    [ValidateSet(Choice.B, Choice.S, Choice.D, Choice.Level)]
    public string Set { get; set; } = Choice.B;

    private protected GaussianSet Family => Choice.Parse<GaussianSet>(Set);

    private protected int ReadN(int limit, string advice = "") => new CellReader().ReadN(N, limit, advice);
}

using GaussianPS.Input;

namespace GaussianPS;

[Cmdlet(VerbsDiagnostic.Measure, "GaussianSet")]
[OutputType(typeof(SetSizeRecord))]
public sealed class MeasureGaussianSetCommand : GaussianCommand
{
    // The size has about 0.3·n digits, which keeps it within the limit for a value.
    private const int MaxN = 3_000_000;

    private readonly CellReader _reader = new();
    private readonly ObjectRow _row;

    public MeasureGaussianSetCommand() => _row = new ObjectRow(_reader, new Schema(Field.N), needsAllCells: false);

    [Parameter(Mandatory = true, Position = 0, ValueFromPipeline = true)]
    [AllowNull]
    [AllowEmptyString]
    [AllowEmptyCollection]
    public PSObject[]? N { get; set; }

    [Parameter(Position = 1)]
    [ValidateNotNullOrEmpty]
    [ValidateSet(Choice.B, Choice.S, Choice.D, Choice.Level)]
    public string[] Set { get; set; } = [Choice.B];

    private protected override void Process()
    {
        foreach (var item in N ?? new PSObject[1])
        {
            try
            {
                if (_row.Load(item))
                {
                    var n = _row.ReadField(0, cell => _reader.ReadN(cell, MaxN));
                    Array.ForEach(Set, set => WriteObject(new SetSizeRecord(Choice.Parse<GaussianSet>(set), n)));
                }
            }
            catch (GaussianException exception)
            {
                WriteError(_row.Refuse(exception).ToRecord());
            }
        }
    }
}

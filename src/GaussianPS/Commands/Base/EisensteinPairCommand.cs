using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// A command that takes two Eisenstein integers. It cannot derive from <see cref="PairCommand"/>, whose columns are
/// Real and Imaginary, so both hand their work to <see cref="Operands"/>.
/// </summary>
public abstract class EisensteinPairCommand : ColumnCommand
{
    private readonly Operands _operands;

    private protected EisensteinPairCommand(string firstName, string secondName) =>
        _operands = new Operands(this, firstName, secondName);

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? AColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? BColumn { get; set; }

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? OperandColumn { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract PSObject? Second { get; }

    private protected override bool KeepsColumns => PassThru;

    private protected override Ring Ring => Ring.Eisenstein;

    private protected override (string? First, string? Second) PartColumns => (AColumn, BColumn);

    private protected abstract void Process(Row row, PairWork pair);

    private protected override Field[] Fields() => _operands.Fields(ValueField, OperandColumn);

    private protected override void Begin()
    {
        base.Begin();
        _operands.Begin(Reader, Second);
    }

    private protected override void Process()
    {
        if (_operands.TryReadFixed(Second))
        {
            base.Process();
        }
    }

    private protected sealed override void Process(Row row) => Process(row, _operands.Read(row, Cancellation));
}

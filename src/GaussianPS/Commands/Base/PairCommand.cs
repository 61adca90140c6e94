using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// A command that takes two operands, in either ring. The second is fixed by a parameter, or stands in each row.
/// </summary>
public abstract class PairCommand : ColumnCommand
{
    private readonly string _firstName;
    private readonly string _secondName;
    private bool _isSecondFixed;
    private Parts? _fixedSecond;

    private protected PairCommand(string firstName, string secondName) =>
        (_firstName, _secondName) = (firstName, secondName);

    [Parameter]
    [ValidateNotNullOrEmpty]
    public string[]? OperandColumn { get; set; }

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract PSObject? Second { get; }

    private protected override bool KeepsColumns => PassThru;

    private protected abstract void Process(Row row, PairWork pair);

    private protected object RecordOf(Division division) =>
        Ring == Ring.Gaussian ? new QuotientRecord(division) : new EisensteinQuotientRecord(division);

    private protected override Field[] Fields()
    {
        var value = ValueField;
        if (OperandColumn is null)
        {
            return IsBound(_secondName)
                ? [OperandFields.First(value, _firstName)]
                : OperandFields.Usual(value, _firstName, _secondName);
        }

        if (IsBound(_secondName) || value.IsNamedByUser)
        {
            throw Invalid(
                $"-OperandColumn names both operands, so it cannot go with -{_secondName} or another column parameter. "
                + $"With -{_secondName}, name the first operand's column with -ValueColumn.");
        }

        return OperandColumn.Length is 2 or 4
            ? OperandFields.Named(Ring, OperandColumn, _firstName, _secondName)
            : throw Invalid("-OperandColumn takes two names, as in p,q. Or give four, for the parts of both operands.");
    }

    private protected override void Begin()
    {
        base.Begin();
        if (MyInvocation.ExpectingInput && IsBound(_firstName))
        {
            var example = $"-{_secondName} 3+2{Ring.Unit}";
            throw Invalid($"The pipeline gives -{_firstName}, so name the other operand, as in {example}.");
        }

        // One bad operand would fail every row of a stream, so it ends the command before the first.
        _isSecondFixed = IsBound(_secondName);
        if (_isSecondFixed && !IsBound(_firstName))
        {
            _fixedSecond = Reader.ReadValue(Second);
        }
    }

    private protected override void Process()
    {
        try
        {
            _fixedSecond ??= _isSecondFixed ? Reader.ReadValue(Second) : null;
        }
        catch (GaussianException exception)
        {
            // As the second of two arguments, a bad operand is an error like that of any other item.
            WriteError(exception.ToRecord(Second));
            return;
        }

        base.Process();
    }

    private protected sealed override void Process(Row row) =>
        Process(row, new PairWork(Ring, row.ReadParts(0), _fixedSecond ?? row.ReadParts(1), Cancellation));

    private static GaussianException Invalid(string message) => new(ErrorId.InvalidParameter, message);
}

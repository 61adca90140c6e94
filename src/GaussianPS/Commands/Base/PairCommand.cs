using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// A command with two operands. The second is fixed by a parameter, or stands in each row beside the first.
/// </summary>
public abstract class PairCommand : NumberCommand
{
    // Below this, a division takes a few milliseconds at most.
    private const int LongOperandBits = 100_000;

    private readonly string _firstName;
    private readonly string _secondName;
    private bool _isSecondFixed;
    private GaussianInteger? _fixedSecond;

    private protected PairCommand(string firstName, string secondName) =>
        (_firstName, _secondName) = (firstName, secondName);

    [Parameter]
    public SwitchParameter PassThru { get; set; }

    private protected abstract PSObject? Second { get; }

    private protected override bool KeepsColumns => PassThru;

    private protected abstract void Process(Row row, GaussianInteger first, GaussianInteger second);

    /// <summary>
    /// Computes a result from two operands. One BigInteger division can take seconds and cannot be interrupted, so
    /// long operands go to another thread, which a stop leaves to finish alone.
    /// </summary>
    private protected T Compute<T>(GaussianInteger first, GaussianInteger second, Func<T> work)
    {
        if (Math.Max(BitMath.Length(first), BitMath.Length(second)) < LongOperandBits)
        {
            return work();
        }

        var task = Task.Run(work, Cancellation);
        Task.WaitAny([task], Cancellation);
        return task.GetAwaiter().GetResult();
    }

    private protected override void Begin()
    {
        if (MyInvocation.ExpectingInput && IsBound(_firstName))
        {
            throw new GaussianException(
                ErrorId.InvalidParameter,
                $"The pipeline gives -{_firstName}, so name the other operand, as in -{_secondName} 3+2i.");
        }

        _isSecondFixed = IsBound(_secondName);
        base.Begin();

        // One bad operand would fail every row of a stream, so it ends the command before the first.
        if (_isSecondFixed && !IsBound(_firstName))
        {
            _fixedSecond = new GaussianInteger(Reader.ReadValue(Second));
        }
    }

    private protected override Field[] Fields()
    {
        var named = Field.Named([_firstName, "Dividend", "Left"], "");
        var first = ValueField.IsNamedByUser ? ValueField : named.Or(ValueField);
        var advice = $"Give a second operand, as in -{_secondName} 3+2i, or rows with a {_secondName} column.";
        var second = Field.Named([_secondName, "Divisor", "Right"], advice);
        return _isSecondFixed ? [first] : [first, second];
    }

    private protected override void Process()
    {
        try
        {
            _fixedSecond ??= _isSecondFixed ? new GaussianInteger(Reader.ReadValue(Second)) : null;
        }
        catch (GaussianException exception)
        {
            // As the second of two arguments, it is a bad item like any other.
            WriteError(exception.ToRecord(Second));
            return;
        }

        base.Process();
    }

    private protected sealed override void Process(Row row) =>
        Process(row, row.ReadValue(0), _fixedSecond ?? row.ReadValue(1));
}

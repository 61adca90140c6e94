using GaussianPS.Input;

namespace GaussianPS;

/// <summary>
/// The two operands of a command, in either ring. The second is fixed by a parameter, or stands in each row.
/// </summary>
/// <param name="command">The command.</param>
/// <param name="firstName">The parameter for the first operand.</param>
/// <param name="secondName">The parameter for the second.</param>
internal sealed class Operands(PSCmdlet command, string firstName, string secondName)
{
    private const string Columns = nameof(PairCommand.OperandColumn);

    private CellReader _reader = null!;
    private bool _isSecondFixed;
    private Parts? _fixedSecond;

    /// <summary>What the command needs from each row.</summary>
    /// <param name="value">A value of the ring, in the usual columns or in those that the user named.</param>
    /// <param name="columns">The names that -OperandColumn gave.</param>
    public Field[] Fields(Field value, string[]? columns)
    {
        if (columns is null)
        {
            return IsBound(secondName)
                ? [OperandFields.First(value, firstName)]
                : OperandFields.Usual(value, firstName, secondName);
        }

        if (IsBound(secondName) || value.IsNamedByUser)
        {
            throw Invalid(
                $"-{Columns} names both operands, so it cannot go with -{secondName} or another column parameter. "
                + $"With -{secondName}, name the first operand's column with -ValueColumn.");
        }

        return columns.Length is 2 or 4
            ? OperandFields.Named(value.Ring, columns, firstName, secondName)
            : throw Invalid($"-{Columns} takes two names, as in p,q. Or give four, for the parts of both operands.");
    }

    public void Begin(CellReader reader, PSObject? second)
    {
        if (command.MyInvocation.ExpectingInput && IsBound(firstName))
        {
            var example = $"-{secondName} 3+2{reader.Ring.Unit}";
            throw Invalid($"The pipeline gives -{firstName}, so name the other operand, as in {example}.");
        }

        // One bad operand would fail every row of a stream, so it ends the command before the first.
        (_reader, _isSecondFixed) = (reader, IsBound(secondName));
        if (_isSecondFixed && !IsBound(firstName))
        {
            _fixedSecond = reader.ReadValue(second);
        }
    }

    /// <summary>As the second of two arguments, a bad operand is an error like that of any other item.</summary>
    public bool TryReadFixed(PSObject? second)
    {
        try
        {
            _fixedSecond ??= _isSecondFixed ? _reader.ReadValue(second) : null;
            return true;
        }
        catch (GaussianException exception)
        {
            command.WriteError(exception.ToRecord(second));
            return false;
        }
    }

    public PairWork Read(Row row, CancellationToken cancellation)
    {
        if (_reader.Ring == Ring.Gaussian && IsEisensteinRecordFromJson(row))
        {
            throw _reader.OtherRing();
        }

        return new PairWork(_reader.Ring, row.ReadParts(0), _fixedSecond ?? row.ReadParts(1), cancellation);
    }

    /// <summary>JSON keeps no type names, but it stores each operand with the names of its ring's parts.</summary>
    private static bool IsEisensteinRecordFromJson(Row row)
    {
        var cell = row.Map.Names.Count > 2 ? row.Cell(row.Map.SlotOf(0).First) : null;
        var isNested = cell is not string && Cells.HasColumns(cell);
        return isNested
            && row.Map.Names.Any(name => name is nameof(GcdRecord.Gcd) or nameof(QuotientRecord.Quotient))
            && ObjectColumns.Of(PSObject.AsPSObject(cell)).Names is ["A", "B"];
    }

    private static GaussianException Invalid(string message) => new(ErrorId.InvalidParameter, message);

    private bool IsBound(string parameter) => command.MyInvocation.BoundParameters.ContainsKey(parameter);
}

using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>
/// One item of input, whatever it came from. A command asks for its fields by their order in its <see cref="Schema"/>.
/// A row is reused for the next item, so nothing may keep it.
/// </summary>
internal abstract class Row(CellReader reader)
{
    // The column being read, so that an error can name it.
    private int? _column;

    /// <summary>The columns' names and which of them hold the fields. A bare value has none.</summary>
    public abstract ColumnMap Map { get; }

    /// <summary>The item, as the target of an error.</summary>
    public abstract object? Item { get; }

    /// <summary>The file and line, if there are any.</summary>
    protected virtual string? Origin => null;

    public abstract object? Cell(int column);

    /// <summary>The common case, with no object made: the field is plain text whose parts fit machine words.</summary>
    public abstract bool TryReadWords(int field, out long real, out long imaginary);

    public GaussianInteger ReadValue(int field = 0)
    {
        if (TryReadWords(field, out var real, out var imaginary))
        {
            return new GaussianInteger(real, imaginary);
        }

        var slot = Map.SlotOf(field);
        return slot.Second is { } second
            ? new GaussianInteger(Read(slot.First, reader.ReadInteger), Read(second, reader.ReadInteger))
            : Read(slot.First, reader.ReadValue);
    }

    /// <summary>Reads a field that stands in one column.</summary>
    public T ReadField<T>(int field, Func<object?, T> read) => Read(Map.SlotOf(field).First, read);

    /// <summary>Does a command's work on the row, and reports a refusal as an error.</summary>
    [MethodImpl(Jit.Hot)]
    public void Process(Action<Row> work, Cmdlet command)
    {
        try
        {
            work(this);
        }
        catch (GaussianException exception)
        {
            command.WriteError(ToError(exception));
        }
    }

    public ErrorRecord ToError(GaussianException exception)
    {
        var column = _column is { } index && index < Map.Names.Count ? Excerpt.Quote(Map.Names[index]) : null;
        _column = null;
        return exception.ToRecord(Item, column is null ? Origin : Origin is null ? $"Column {column}" : $"{Origin}, column {column}");
    }

    private T Read<T>(int column, Func<object?, T> read)
    {
        _column = column;
        var result = read(Cell(column));
        _column = null;
        return result;
    }
}

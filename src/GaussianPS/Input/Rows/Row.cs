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

    /// <summary>Names the row in a message, by its file and line or by its place in the input.</summary>
    public abstract string Place { get; }

    /// <summary>Whether the columns stand in an order that someone chose. If not, no rule may depend on it.</summary>
    public virtual bool HasOrder => true;

    /// <summary>Whether the item is one of our records, which nobody can have edited.</summary>
    public virtual bool IsOwnRecord => false;

    public CellReader Reader => reader;

    public Ring Ring => reader.Ring;

    /// <summary>The file and line, if there are any.</summary>
    protected virtual FileLine? Source => null;

    public abstract object? Cell(int column);

    public virtual bool IsBlank(int column) => Cells.IsBlank(Cell(column));

    /// <summary>A cell that the command did not ask for at the start.</summary>
    public object? OtherCell(int column) => AllCells()(column);

    /// <summary>Makes <see cref="Cell"/> give more columns, in this row and in later ones of the same shape.</summary>
    public virtual void Load(int[] columns)
    {
    }

    /// <summary>The common case, with no object made: the field is plain text whose parts fit machine words.</summary>
    [MethodImpl(Jit.Inline)]
    public bool TryReadWords(int field, out long real, out long imaginary) =>
        TryReadPlain(field, out real, out imaginary) && Map is { HasCopies: false, UnreadParts: [] };

    public GaussianInteger ReadValue(int field = 0) => new(ReadParts(field));

    /// <summary>Reads a value of the reader's ring.</summary>
    [MethodImpl(Jit.Hot)]
    public Parts ReadParts(int field = 0)
    {
        if (TryReadWords(field, out var a, out var b))
        {
            return new Parts(a, b);
        }

        var value = ReadParts(Map, field);
        foreach (var part in field == 0 ? Map.UnreadParts : [])
        {
            var cell = Cell(part.Column);
            if (!Cells.IsBlank(cell) && reader.TryReadInteger(cell) != part.In(value))
            {
                throw ColumnErrors.Disagrees(Map, part);
            }
        }

        return value;
    }

    /// <summary>Reads a value from where a map has it. Each copy must hold the same.</summary>
    private Parts ReadParts(ColumnMap map, int field)
    {
        var copies = map.CopiesOf(field);
        if (copies.Length == 1)
        {
            return Read(copies[0]);
        }

        return FindRival(copies, out var first) is { } rival
            ? throw ColumnErrors.Differ(map.Schema.Fields[field], copies[0], rival, map.Names)
            : first ?? Read(copies[0]);
    }

    /// <summary>Reads a slot, if it is plain text or numbers that fit machine words.</summary>
    public abstract bool TryReadPlain(Slot slot, out long real, out long imaginary);

    public Parts Read(Slot slot) => AlreadyRead(slot) ?? (slot.Second is { } second
        ? new Parts(Read(slot.First, reader.ReadInteger), Read(second, reader.ReadInteger))
        : Read(slot.First, reader.ReadValue));

    /// <summary>The value in a slot, or null if it holds none.</summary>
    public Parts? TryRead(Slot slot)
    {
        if (TryReadPlain(slot, out var real, out var imaginary))
        {
            return new Parts(real, imaginary);
        }

        if (AlreadyRead(slot) is { } value)
        {
            return value;
        }

        if (slot.Second is not { } second)
        {
            return reader.TryReadValue(Cell(slot.First));
        }

        return reader.TryReadInteger(Cell(slot.First)) is { } a && reader.TryReadInteger(Cell(second)) is { } b
            ? new Parts(a, b)
            : null;
    }

    /// <summary>Reads a field that stands in one column.</summary>
    public T ReadField<T>(int field, Func<object?, T> read) => Read(Map.SlotOf(field).First, read);

    /// <summary>Does a command's work on the row, and reports a refusal.</summary>
    [MethodImpl(Jit.Hot)]
    public void Process(Action<Row> work, IInputListener listener)
    {
        try
        {
            work(this);
        }
        catch (GaussianException exception)
        {
            listener.Refused(Refuse(exception));
        }
    }

    public Refusal Refuse(GaussianException exception)
    {
        var column = _column < Map.Names.Count ? Excerpt.Quote(Map.Names[_column.Value]) : null;
        if (AdviceOn(exception.Id, _column) is { } advice)
        {
            exception = exception.With(advice);
        }

        _column = null;
        var place = (Source, column) switch
        {
            (null, null) => null,
            (null, _) => $"Column {column}",
            (_, null) => Place,
            _ => $"{Place}, column {column}",
        };
        return new Refusal(exception, Item, place) { Source = Source };
    }

    /// <summary>Gives any cell, even one that the command did not ask for.</summary>
    protected virtual Func<int, object?> AllCells() => Cell;

    protected virtual bool TryReadPlain(int field, out long real, out long imaginary) =>
        TryReadPlain(Map.SlotOf(field), out real, out imaginary);

    /// <summary>The value in a slot, if the row's source has had to read it.</summary>
    protected virtual Parts? AlreadyRead(Slot slot) => null;

    /// <summary>Advice that only the row can give, such as for a whole value that stands where a part should.</summary>
    protected virtual string? AdviceOn(ErrorId id, int? column)
    {
        if (id != ErrorId.NotAnInteger || column is not { } part || !Map.HoldsPart(part))
        {
            return null;
        }

        if (reader.TryReadValue(Cell(part)) is not { B.IsZero: false })
        {
            return null;
        }

        return Map.Names.Count == 0
            ? "Two arguments are read as the two parts of one value. Put quotes around a value that has a space in it, "
                + $"as in '3 +4{reader.Ring.Unit}', or put a comma between two values."
            : "This column and another are read as the two parts of one value. If it holds whole values, "
                + $"give -ValueColumn {ColumnNames.Literal(Map.Names[part])}.";
    }

    /// <summary>The last copy that does not hold what the first does, or null if they all agree.</summary>
    private Slot? FindRival(Slot[] copies, out Parts? first)
    {
        first = TryRead(copies[0]);

        // If Re/Im and Real/Imaginary hold one value, so do the two mixtures that stand between them.
        var hasMixtures = copies is [var one, var mixed, _, var other] && mixed == new Slot(one.First, other.Second);
        var lowest = hasMixtures && first is not null ? 3 : 1;
        for (var k = copies.Length - 1; k >= lowest; k--)
        {
            if (TryRead(copies[k]) != first)
            {
                return copies[k];
            }
        }

        return null;
    }

    private T Read<T>(int column, Func<object?, T> read)
    {
        _column = column;
        var result = read(Cell(column));
        _column = null;
        return result;
    }
}

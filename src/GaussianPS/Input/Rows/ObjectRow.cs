namespace GaussianPS.Input;

/// <summary>The row for an argument or a pipeline object.</summary>
/// <param name="reader">Reads the cells.</param>
/// <param name="schema">The fields that the command needs.</param>
/// <param name="needsAllCells">Whether the other columns are wanted too, as for -PassThru.</param>
internal sealed class ObjectRow(CellReader reader, Schema schema, bool needsAllCells) : Row(reader)
{
    private readonly ColumnMap _bareValue = ColumnMap.ByPlace(schema, [], new Slot(0));
    private readonly ColumnMap _bareParts = ColumnMap.ByPlace(schema, [], new Slot(0, 1));
    private ColumnMap? _map;
    private Shape? _shape;
    private object?[] _cells = new object?[2];

    // The shape shares this, and so reads any column that is marked later.
    private bool[] _isWanted = [];
    private object? _item;
    private long _count;

    public override ColumnMap Map => _map ?? _bareValue;

    public override object? Item => _item;

    public override string Place => $"Row {_count}";

    public override bool HasOrder => !Cells.IsPlainHashtable(_item);

    public override bool IsOwnRecord => Cells.Unwrap(_item)?.GetType().Assembly == typeof(Row).Assembly;

    public override object? Cell(int column) => _cells[column];

    public override void Load(int[] columns)
    {
        Func<int, object?>? read = null;
        foreach (var column in columns)
        {
            if (!_isWanted[column])
            {
                read ??= AllCells();
                (_cells[column], _isWanted[column]) = (read(column), true);
            }
        }
    }

    protected override Func<int, object?> AllCells()
    {
        var (_, read) = ObjectColumns.Of(PSObject.AsPSObject(_item));
        return column => _isWanted[column] ? _cells[column] : read(column);
    }

    public override bool TryReadPlain(Slot slot, out long real, out long imaginary)
    {
        var first = _cells[slot.First];
        imaginary = 0;
        if (slot.Second is { } second)
        {
            return TryGetWord(first, out real) && TryGetWord(_cells[second], out imaginary);
        }

        return first is string text
            ? PlainText.TryReadValue(text, Reader.Ring.Unit, out real, out imaginary)
            : TryGetWord(first, out real) || TryGetWords(first, out real, out imaginary);
    }

    public void LoadParts(object? real, object? imaginary)
    {
        (_map, _shape, _item) = (_bareParts, null, new[] { real, imaginary });
        (_cells[0], _cells[1]) = (real, imaginary);
    }

    /// <summary>Moves to an item. Returns false for a wholly empty row, which is to be skipped.</summary>
    public bool Load(object? item)
    {
        _item = item;
        _count++;
        if (_shape is not null && item is not null && TryLoadKnownShape(PSObject.AsPSObject(item)))
        {
            return true;
        }

        if (!Cells.HasColumns(item))
        {
            (_map, _shape, _cells[0]) = (_bareValue, null, item);
            return true;
        }

        return LoadColumns(PSObject.AsPSObject(item));
    }

    private static bool TryGetWord(object? cell, out long word)
    {
        if (cell is string text)
        {
            return PlainText.TryReadInteger(text, out word);
        }

        long? found = cell switch
        {
            long number => number,
            int number => number,
            BigInteger number when BitMath.FitsWord(number) => (long)number,
            _ => null,
        };
        word = found ?? 0;
        return found is not null;
    }

    private bool TryGetWords(object? cell, out long real, out long imaginary)
    {
        Parts? value = RingObjects.AsValue(cell) is var (ring, parts) && ring == Ring && parts.FitsWords ? parts : null;
        (real, imaginary) = ((long)(value?.A ?? 0), (long)(value?.B ?? 0));
        return value is not null;
    }

    private bool LoadColumns(PSObject item)
    {
        Reader.CheckRing(item);
        var (names, read) = ObjectColumns.Of(item);
        if (Enumerable.Range(0, names.Length).All(column => Cells.IsBlank(read(column))))
        {
            return false;
        }

        if (_map is null || !_map.Names.SequenceEqual(names))
        {
            _map = schema.Match(names);
            int[] needed = [.. _map.Used, .. _map.UnreadParts.Select(part => part.Column)];
            _isWanted = [.. names.Select((_, column) => needsAllCells || needed.Contains(column))];
            _cells = new object?[Math.Max(2, names.Length)];
        }

        for (var column = 0; column < names.Length; column++)
        {
            _cells[column] = _isWanted[column] ? read(column) : null;
        }

        _shape = Shape.Of(item, names, _isWanted);
        return true;
    }

    // Only a listing shows whether a blank cell belongs to a wholly empty row, or finds a part's lost digits.
    private bool TryLoadKnownShape(PSObject item) =>
        _shape!.TryRead(item, _cells) && !Cells.IsBlank(_cells[Map.Used[0]]) && !HasLostDigits();

    private bool HasLostDigits()
    {
        foreach (var column in Map.Used)
        {
            if (JsonText.LostDigits(_cells[column]))
            {
                return true;
            }
        }

        return false;
    }
}

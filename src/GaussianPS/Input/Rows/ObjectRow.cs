namespace GaussianPS.Input;

/// <summary>The row for an argument or a pipeline object.</summary>
/// <param name="reader">Reads the cells.</param>
/// <param name="schema">The fields that the command needs.</param>
/// <param name="needsAllCells">Whether the other columns are wanted too, as for -PassThru.</param>
internal sealed class ObjectRow(CellReader reader, Schema schema, bool needsAllCells) : Row(reader)
{
    private readonly ColumnMap _bareValue = ColumnMap.ForBareValue(schema, new Slot(0));
    private readonly ColumnMap _bareParts = ColumnMap.ForBareValue(schema, new Slot(0, 1));
    private ColumnMap? _map;
    private object?[] _cells = new object?[2];
    private object? _item;

    public override ColumnMap Map => _map ?? _bareValue;

    public override object? Item => _item;

    public override object? Cell(int column) => _cells[column];

    public override object? OtherCell(int column)
    {
        var (names, read) = ObjectColumns.Of(PSObject.AsPSObject(_item));
        return Array.IndexOf(names, Map.Names[column]) is var index and >= 0 ? read(index) : null;
    }

    public override bool TryReadWords(int field, out long real, out long imaginary)
    {
        var slot = Map.SlotOf(field);
        real = imaginary = 0;
        if (_cells[slot.First] is not string first)
        {
            return false;
        }

        if (slot.Second is not { } second)
        {
            return PlainText.TryReadValue(first, Reader.Ring.Unit, out real, out imaginary);
        }

        return _cells[second] is string text
            && PlainText.TryReadInteger(first, out real)
            && PlainText.TryReadInteger(text, out imaginary);
    }

    public void LoadParts(object? real, object? imaginary)
    {
        (_map, _item) = (_bareParts, new[] { real, imaginary });
        (_cells[0], _cells[1]) = (real, imaginary);
    }

    /// <summary>Moves to an item. Returns false for a wholly empty row, which is to be skipped.</summary>
    public bool Load(object? item)
    {
        _item = item;
        if (item is PSObject known && TryLoadKnownShape(known))
        {
            return true;
        }

        if (!Cells.HasColumns(item))
        {
            (_map, _cells[0]) = (_bareValue, item);
            return true;
        }

        return LoadColumns(PSObject.AsPSObject(item));
    }

    private bool LoadColumns(PSObject item)
    {
        Reader.CheckRing(item);
        var (names, read) = ObjectColumns.Of(item);
        if (Enumerable.Range(0, names.Length).All(column => Cells.IsBlank(read(column))))
        {
            return false;
        }

        _map = _map is not null && _map.Names.SequenceEqual(names) ? _map.Renamed(names) : schema.Match(names);
        NoteColumns();
        _cells = new object?[Math.Max(2, names.Length)];
        foreach (var column in needsAllCells ? Enumerable.Range(0, names.Length) : _map.Used)
        {
            _cells[column] = read(column);
        }

        return true;
    }

    private bool TryLoadKnownShape(PSObject item)
    {
        if (_map is not { Names.Count: > 0 } map || !ObjectColumns.AreProperties(item))
        {
            return false;
        }

        var isLoaded = needsAllCells ? TryLoadAllCells(item, map) : TryLoadUsedCells(item, map);
        return isLoaded && !Cells.IsBlank(_cells[map.Used[0]]);
    }

    /// <summary>
    /// Whether the object has just the last row's properties. Every one is listed, so none is missed.
    /// </summary>
    private bool TryLoadAllCells(PSObject item, ColumnMap map)
    {
        if (ObjectColumns.PlainProperties(item) is not { } properties)
        {
            return false;
        }

        var (names, column) = (map.Names, 0);
        foreach (var property in properties)
        {
            if (column == names.Count || property.Name != names[column])
            {
                return false;
            }

            _cells[column++] = ObjectColumns.ValueOf(property);
        }

        return column == names.Count;
    }

    /// <summary>
    /// Listing an object's properties costs twice what Import-Csv takes to make it, so the last row's map is tried
    /// first. It holds if the columns have the very same name strings, as rows from one source do, and no rival
    /// column has been added since. A lookup that finds nothing is slow too, so it does not look for an added Re
    /// beside Real: the full name is then read, where a first row with both would be refused.
    /// </summary>
    private bool TryLoadUsedCells(PSObject item, ColumnMap map)
    {
        var properties = item.Properties;
        foreach (var column in map.Used)
        {
            var name = map.Names[column];
            if (name.Length == 0 || properties[name] is not { } property || !ReferenceEquals(property.Name, name))
            {
                return false;
            }

            _cells[column] = ObjectColumns.ValueOf(property);
        }

        foreach (var rival in map.Rivals)
        {
            if (properties[rival] is not null)
            {
                return false;
            }
        }

        return true;
    }
}

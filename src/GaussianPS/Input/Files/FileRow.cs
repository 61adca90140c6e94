namespace GaussianPS.Input;

/// <summary>The row for the current record of a file.</summary>
internal sealed class FileRow(CellReader reader, string path, TableLayout layout, RecordReader records) : Row(reader)
{
    private readonly int _width = layout.Map.Names.Count;

    public override ColumnMap Map { get; } = layout.Map;

    /// <summary>The row as Import-Csv would give it, or its text if it does not fit the columns.</summary>
    public override object? Item => Fault() is null ? ToObject() : records.RawText;

    /// <summary>The number of characters.</summary>
    public int Length => records.Length;

    protected override string Origin => $"{Excerpt.Printable(path)}, line {records.Line}";

    public override object? Cell(int column) => column < records.Count ? records[column].ToString() : null;

    public override bool TryReadWords(int field, out long real, out long imaginary)
    {
        var slot = Map.SlotOf(field);
        real = imaginary = 0;
        return slot.First < records.Count && (slot.Second is { } second
            ? second < records.Count && PlainText.TryReadInteger(records[slot.First], out real) && PlainText.TryReadInteger(records[second], out imaginary)
            : PlainText.TryReadValue(records[slot.First], out real, out imaginary));
    }

    /// <summary>Moves to the next record that is data and not wholly empty.</summary>
    public bool MoveNext()
    {
        while (records.Read())
        {
            if (records.Line >= layout.FirstLine && (records.Fault is not null || records.CountFilled() > 0))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Why the record's cells cannot be trusted to stand under their names, or null if they can.</summary>
    public GaussianException? Fault() => records.Count == _width ? null : records.Fault ?? WidthFault();

    // Delimiters mark which cell of a short row is missing. Spaces do not.
    private GaussianException? WidthFault()
    {
        var count = records.CountFilled(least: _width);
        if (count == _width || (count < _width && layout.Delimiter != Delimiters.Aligned))
        {
            return null;
        }

        var advice = count < _width ? "Fill in the missing cell." : $"Put quotes around a cell that holds {Delimiters.Literal(layout.Delimiter)}.";
        return new GaussianException(ErrorId.MalformedRow, $"The table has {_width} columns, but {Excerpt.Quote(records.RawText)} has {count}. {advice}");
    }

    private PSObject ToObject()
    {
        var item = new PSObject();
        var names = Map.UniqueNames;
        for (var column = 0; column < names.Length; column++)
        {
            item.Properties.Add(new PSNoteProperty(names[column], Cell(column)));
        }

        return item;
    }
}

namespace GaussianPS.Input;

/// <summary>The row for the current element of a file that is one list.</summary>
internal sealed class ListRow(CellReader reader, string path, ListReader list, Schema schema)
    : LocatedRow(reader.ForPairs(), path)
{
    public override ColumnMap Map { get; } = ColumnMap.ForBareValue(schema, new Slot(0));

    public override object? Item => Text;

    protected override long Line => list.Line;

    protected override string Text => list.Element.Substring(0, Math.Min(list.Element.Length, Limits.ShownCharacters));

    public override object? Cell(int column) => list.Element;

    public override bool TryReadWords(int field, out long real, out long imaginary) =>
        PlainText.TryReadValue(list.Element, Reader.Ring.Unit, out real, out imaginary) && field == 0;
}

namespace GaussianPS.Input;

/// <summary>The row for the current element of a file that is one list.</summary>
internal sealed class ListRow(CellReader reader, string path, ListReader list) : LocatedRow(reader.ForPairs(), path)
{
    public override ColumnMap Map => list.Map;

    public override object? Item => Text;

    public override long Line => list.Line;

    protected override string Text => list.Element.Substring(0, Math.Min(list.Element.Length, Limits.ShownCharacters));

    public override object? Cell(int column) => list.Cell(column);

    public override bool TryGetText(int column, out Chars text)
    {
        text = list.Cell(column) ?? "";
        return list.Cell(column) is not null;
    }

    public override bool TryReadPlain(Slot slot, out long real, out long imaginary)
    {
        var isPlain = PlainText.TryReadValue(list.Cell(slot.First) ?? "", Reader.Ring.Unit, out real, out imaginary);
        return isPlain && slot.Second is null;
    }

    protected override string? AdviceOn(ErrorId id, int? column) =>
        RowAdvice.OnElement(list.Element, id) ?? base.AdviceOn(id, column);
}

using System.Runtime.CompilerServices;

namespace GaussianPS.Input;

/// <summary>The row for the current record of a file.</summary>
internal sealed class FileRow(CellReader reader, string path, TableReader table)
    : LocatedRow(table.Layout.HoldsPairs ? reader.ForPairs() : reader, path)
{
    public override ColumnMap Map { get; } = table.Layout.Map;

    /// <summary>The row as Import-Csv would give it, or its text if it does not fit the columns.</summary>
    public override object? Item => table.Fault is null ? ToObject() : table.Text;

    public override long Line => table.Line;

    public override bool IsJoined => table.IsJoined;

    protected override string Text => table.Text;

    public override object? Cell(int column) => table.Cell(column);

    [MethodImpl(Jit.Hot)]
    public override bool TryGetText(int column, out Chars text) => table.TryGetText(column, out text);

    [MethodImpl(Jit.Hot)]
    public override bool IsBlank(int column) => table.IsBlank(column);

    [MethodImpl(Jit.Hot)]
    protected override bool TryReadPlain(int field, out long real, out long imaginary) =>
        table.TryGetWords(out real, out imaginary) && field == 0;

    [MethodImpl(Jit.Hot)]
    public override bool TryReadPlain(Slot slot, out long real, out long imaginary) =>
        table.TryGetWords(slot, out real, out imaginary);

    protected override Parts? AlreadyRead(Slot slot) => slot == Map.SlotOf(0) ? table.OtherValue : null;

    protected override string? AdviceOn(ErrorId id, int? column) =>
        RowAdvice.On(table, id, column) ?? base.AdviceOn(id, column);

    private PSObject ToObject()
    {
        var names = Map.UniqueNames;
        var item = PropertyBag.Create(names.Length);
        for (var column = 0; column < names.Length; column++)
        {
            item.Properties.Add(new PSNoteProperty(names[column], Cell(column)));
        }

        return item;
    }
}

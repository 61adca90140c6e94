namespace GaussianPS.Input;

/// <summary>A row from a file.</summary>
internal abstract class LocatedRow(CellReader reader, string path) : Row(reader)
{
    public override string Place => $"{Excerpt.Printable(path)}, line {Line}";

    protected abstract long Line { get; }

    /// <summary>The start of the row as it stands in the file.</summary>
    protected abstract string Text { get; }

    protected override FileLine Source => new(path, Line, Text);
}

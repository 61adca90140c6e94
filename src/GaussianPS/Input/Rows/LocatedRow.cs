namespace GaussianPS.Input;

/// <summary>A row from a file.</summary>
internal abstract class LocatedRow(CellReader reader, string path) : Row(reader)
{
    public override string Place => $"{Excerpt.Printable(path)}, line {Line}";

    public abstract long Line { get; }

    /// <summary>Whether the row was put together from several lines, and so has lost what joined them.</summary>
    public virtual bool IsJoined => false;

    /// <summary>The start of the row as it stands in the file.</summary>
    protected abstract string Text { get; }

    protected override FileLine Source => new(path, Line, Text);

    /// <summary>The text of a cell, read in place. Returns false past the end of a short row.</summary>
    public abstract bool TryGetText(int column, out Chars text);
}

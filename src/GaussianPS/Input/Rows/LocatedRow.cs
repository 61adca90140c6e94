namespace GaussianPS.Input;

/// <summary>A row from a file.</summary>
internal abstract class LocatedRow(CellReader reader, string path) : Row(reader)
{
    public override string Place => $"{Excerpt.Printable(path)}, line {Line}";

    protected abstract long Line { get; }

    /// <summary>The start of the row as it stands in the file.</summary>
    protected abstract string Text { get; }

    protected override string Origin => Place;

    /// <summary>
    /// A script that keeps rejected rows finds each one's file, line and text in the exception's Data.
    /// </summary>
    public override ErrorRecord ToError(GaussianException exception)
    {
        var record = base.ToError(exception);
        var data = record.Exception.Data;
        (data["Path"], data["Line"], data["Text"]) = (path, Line, Text);
        data["EndsFile"] = exception.EndsFile;
        return record;
    }
}

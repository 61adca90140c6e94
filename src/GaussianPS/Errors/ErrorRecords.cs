namespace GaussianPS;

/// <summary>Turns a refusal into the record that PowerShell shows.</summary>
internal static class ErrorRecords
{
    public static ErrorRecord ToRecord(this GaussianException cause, object? target, string? place = null) =>
        new Refusal(cause, target, place).ToRecord();

    public static ErrorRecord ToRecord(this Refusal refusal)
    {
        var (cause, target, _) = refusal;
        var placed = new GaussianException(cause.Id, refusal.Message, cause.InnerException);
        var record = new ErrorRecord(placed, cause.Id.ToString(), CategoryOf(cause.Id), target);

        // A script that keeps rejected rows finds each one's file, line and text here.
        if (refusal.Source is { } line)
        {
            (placed.Data["Path"], placed.Data["Line"], placed.Data["Text"]) = (line.Path, line.Number, line.Text);
            placed.Data["EndsFile"] = cause.EndsFile;
        }

        // Some views of an error print the target's text too.
        var name = target is string or PSObject { BaseObject: string or PSCustomObject } ? $"{target}" : "";
        if (name.Any(Excerpt.IsHidden))
        {
            record.CategoryInfo.TargetName = Excerpt.Printable(name);
        }

        return record;
    }

    private static ErrorCategory CategoryOf(ErrorId id) => id switch
    {
        ErrorId.ColumnNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.UnreadableFile => ErrorCategory.ReadError,
        ErrorId.UnwritableFile => ErrorCategory.WriteError,
        ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.InputTooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.PhiUndefinedAtZero or ErrorId.DivideByZero => ErrorCategory.InvalidArgument,
        ErrorId.NegativeN or ErrorId.InvalidParameter => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    };
}

namespace GaussianPS;

/// <summary>Turns a refusal into the record that PowerShell shows.</summary>
internal static class ErrorRecords
{
    /// <param name="refusal">What went wrong.</param>
    /// <param name="target">The item that was refused.</param>
    /// <param name="place">Where it stands, such as a file, line and column.</param>
    public static ErrorRecord ToRecord(this GaussianException refusal, object? target, string? place = null)
    {
        var placed = place is null
            ? refusal
            : new GaussianException(refusal.Id, $"{place}: {refusal.Message}", refusal.InnerException);
        var record = new ErrorRecord(placed, refusal.Id.ToString(), CategoryOf(refusal.Id), target);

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

namespace GaussianPS;

/// <summary>
/// A refusal with an id, and a message that names the cause and the fix. It is the only exception that commands
/// turn into errors, so they never swallow the pipeline's own.
/// </summary>
internal sealed class GaussianException(ErrorId id, string message, Exception? cause = null) : Exception(message, cause)
{
    public ErrorId Id { get; } = id;

    private ErrorCategory Category => Id switch
    {
        ErrorId.ColumnNotFound => ErrorCategory.ObjectNotFound,
        ErrorId.UnreadableFile => ErrorCategory.ReadError,
        ErrorId.UnwritableFile => ErrorCategory.WriteError,
        ErrorId.FileExists => ErrorCategory.ResourceExists,
        ErrorId.InputTooLarge => ErrorCategory.LimitsExceeded,
        ErrorId.PhiUndefinedAtZero or ErrorId.DivideByZero or ErrorId.NegativeN or ErrorId.InvalidParameter => ErrorCategory.InvalidArgument,
        _ => ErrorCategory.InvalidData,
    };

    public static GaussianException From(TextFault fault, string text) => new(
        fault.Kind switch
        {
            TextFaultKind.Missing => ErrorId.MissingValue,
            TextFaultKind.NotAnInteger => ErrorId.NotAnInteger,
            TextFaultKind.PrecisionLost => ErrorId.PrecisionLost,
            TextFaultKind.Ambiguous => ErrorId.AmbiguousNumber,
            TextFaultKind.TooLarge => ErrorId.InputTooLarge,
            _ => ErrorId.InvalidGaussianInteger,
        },
        fault.Describe(text));

    /// <param name="target">The item that was refused.</param>
    /// <param name="place">Where it stands, such as a file, line and column.</param>
    public ErrorRecord ToRecord(object? target, string? place = null) =>
        new(place is null ? this : new GaussianException(Id, $"{place}: {Message}", InnerException), Id.ToString(), Category, target);
}

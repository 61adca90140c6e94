namespace GaussianPS.IO;

/// <summary>
/// A refusal with an id, and a message that names the cause and the fix. It is the only exception that commands
/// turn into errors, so they never swallow the pipeline's own.
/// </summary>
internal sealed class GaussianException(ErrorId id, string message, Exception? cause = null) : Exception(message, cause)
{
    public ErrorId Id { get; } = id;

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
}

namespace GaussianPS.IO;

/// <summary>
/// A refusal with an id, and a message that names the cause and the fix. It is the only exception that commands
/// turn into errors, so they never swallow the pipeline's own. The message may repeat a file's name or another
/// exception's text, so nothing in it is left for a terminal to act on.
/// </summary>
internal sealed class GaussianException(ErrorId id, string message, Exception? cause = null)
    : Exception(Excerpt.Printable(message), cause)
{
    public ErrorId Id { get; } = id;

    /// <summary>Whether more than one row is lost, because the rest of the file is unread or missing.</summary>
    internal bool EndsFile { get; init; }

    /// <summary>The same refusal, with more advice.</summary>
    internal GaussianException With(string advice) =>
        new(Id, $"{Message} {advice}", InnerException) { EndsFile = EndsFile };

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

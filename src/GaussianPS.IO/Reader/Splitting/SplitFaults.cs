namespace GaussianPS.IO;

/// <summary>The errors for a record that cannot be split into cells.</summary>
internal static class SplitFaults
{
    public static GaussianException Of(FrameKind kind, string text, SplitLimits limits) => kind switch
    {
        FrameKind.BrokenQuote => new(
            ErrorId.MalformedRow,
            $"A quoted cell in {Excerpt.Quote(text)} does not end where it should. "
            + "Close the quote just before the delimiter, and double any quote inside."),
        FrameKind.TooLong => new(
            ErrorId.InputTooLarge,
            $"The row has over {Limits.Text(limits.Characters)} characters. Look for a quote that is never closed. "
            + "If the row is meant to be so long, pipe the file in with Import-Csv."),
        _ => new(
            ErrorId.InputTooLarge,
            $"The row has over {Limits.Text(limits.Cells)} cells. Put each value on a line of its own."),
    };

    public static GaussianException OutOfLine(string text) => new(
        ErrorId.MalformedRow,
        $"{Excerpt.Quote(text)} is not lined up with the header, in a table whose cells may be empty or hold spaces. "
        + "Line it up, or save the table as CSV.");
}

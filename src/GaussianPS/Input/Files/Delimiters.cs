namespace GaussianPS.Input;

/// <summary>The delimiters that files are tried with, two of which have a meaning of their own.</summary>
internal static class Delimiters
{
    /// <summary>Each line is one cell.</summary>
    public const char None = '\n';

    /// <summary>Any run of spaces and tabs parts two cells.</summary>
    public const char Aligned = ' ';

    /// <summary>In order of preference.</summary>
    public static readonly char[] Guesses = [None, ',', ';', '\t', '|', Aligned];

    public static bool IsUsable(char delimiter) => delimiter is > '\0' and < '\u007F' and not ('"' or '\r') && !char.IsLetterOrDigit(delimiter);

    /// <summary>The delimiter as it is typed in PowerShell.</summary>
    public static string Literal(char delimiter) => delimiter switch
    {
        None => "\"`n\"",
        '\t' => "\"`t\"",
        _ => $"'{delimiter}'",
    };
}

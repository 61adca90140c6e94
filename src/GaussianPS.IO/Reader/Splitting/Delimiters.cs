namespace GaussianPS.IO;

/// <summary>The delimiters that files are tried with, three of which have a meaning of their own.</summary>
internal static class Delimiters
{
    /// <summary>Each line is one cell.</summary>
    public const char None = '\n';

    /// <summary>Any run of spaces and tabs parts two cells.</summary>
    public const char Aligned = ' ';

    /// <summary>The bar that SQL shells draw boxes with. They quote nothing.</summary>
    public const char Box = '\u2502';

    /// <summary>The delimiters that are not spaces, in order of preference.</summary>
    public static readonly char[] Real = [',', ';', '\t', '|', Box];

    public static bool IsReal(char delimiter) => delimiter is not (None or Aligned);

    public static bool IsUsable(char delimiter)
    {
        var isAscii = delimiter is > '\0' and < '\u007F';
        var isTaken = delimiter is '"' or '\r' || char.IsLetterOrDigit(delimiter);
        return delimiter == Box || (isAscii && !isTaken);
    }

    /// <summary>The delimiter as it is typed in PowerShell.</summary>
    public static string Literal(char delimiter) => delimiter switch
    {
        None => "\"`n\"",
        '\t' => "\"`t\"",
        _ => $"'{Excerpt.Printable(delimiter.ToString())}'",
    };
}

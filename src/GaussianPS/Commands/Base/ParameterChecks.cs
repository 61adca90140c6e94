using System.Globalization;

namespace GaussianPS;

/// <summary>Refuses values that PowerShell binds, but that would mislead.</summary>
internal static class ParameterChecks
{
    /// <summary>
    /// .NET makes up a culture for any well-formed name, and its marks would settle 1,000 in silence.
    /// </summary>
    public static CultureInfo Known(CultureInfo culture)
    {
        var languages = CultureInfo.GetCultures(CultureTypes.NeutralCultures)
            .Select(known => known.TwoLetterISOLanguageName);
        return languages.Contains(culture.TwoLetterISOLanguageName) ? culture : throw new GaussianException(
            ErrorId.InvalidParameter,
            $"{Excerpt.Quote(culture.Name)} is not a known -Culture. Give a name such as en-US or de-DE.");
    }

    public static char Usable(char delimiter) => Delimiters.IsUsable(delimiter)
        ? delimiter
        : throw new GaussianException(
            ErrorId.InvalidParameter,
            $"{Excerpt.Quote(delimiter.ToString())} cannot be a -Delimiter. "
            + "Give a space, a tab, or ASCII punctuation other than a quote.");
}

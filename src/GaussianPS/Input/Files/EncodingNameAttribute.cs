using System.Collections;
using System.Globalization;
using System.Management.Automation.Language;
using System.Text;

namespace GaussianPS.Input;

/// <summary>Lets -Encoding take what Import-Csv's takes: PowerShell's names, registered names and code pages.</summary>
internal sealed class EncodingNameAttribute : ArgumentTransformationAttribute, IArgumentCompleter
{
    private static readonly string[] CommonNames =
        ["utf8", "unicode", "bigendianunicode", "utf32", "windows-1252", "latin1", "ascii", "ansi", "oem"];

    public override object Transform(EngineIntrinsics engineIntrinsics, object inputData)
    {
        if (Cells.Unwrap(inputData) is Encoding encoding)
        {
            return encoding;
        }

        var name = $"{inputData}";
        try
        {
            return Named(name.ToLowerInvariant());
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new ArgumentTransformationMetadataException(
                $"{Excerpt.Quote(name)} is not an encoding. "
                + $"Give a code page number, or a name such as {string.Join(", ", CommonNames)}.");
        }
    }

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters) =>
        CommonNames
            .Where(name => name.StartsWith(wordToComplete, StringComparison.OrdinalIgnoreCase))
            .Select(name => new CompletionResult(name));

    // A culture that has only Unicode gives 1, which is no code page.
    private static Encoding Oem(CultureInfo culture) => culture.TextInfo.OEMCodePage is var codePage and not 1
        ? Encoding.GetEncoding(codePage)
        : throw new ArgumentTransformationMetadataException(
            $"The culture {culture.Name} has no DOS code page. Give the file's by its number, such as 437, or utf8.");

    private static Encoding Named(string name) => name switch
    {
        "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
        "utf16" or "utf16le" or "string" or "unknown" => Encoding.Unicode,
        "bigendianunicode" or "utf16be" => Encoding.BigEndianUnicode,
        "utf32" => Encoding.UTF32,
        "bigendianutf32" => Encoding.GetEncoding("utf-32BE"),
#pragma warning disable SYSLIB0001 // Import-Csv still takes it.
        "utf7" => Encoding.UTF7,
#pragma warning restore SYSLIB0001

        // UTF-8 in PowerShell 7, and the ANSI code page in Windows PowerShell.
        "default" => Encoding.Default,
        "ansi" => Encoding.GetEncoding(CultureInfo.CurrentCulture.TextInfo.ANSICodePage),
        "oem" => Oem(CultureInfo.CurrentCulture),
        _ when int.TryParse(name, NumberStyles.None, null, out var codePage) => Encoding.GetEncoding(codePage),
        _ => Encoding.GetEncoding(name),
    };
}

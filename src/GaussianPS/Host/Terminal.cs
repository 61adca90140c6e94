using System.Management.Automation.Host;

namespace GaussianPS;

/// <summary>What the host can show.</summary>
internal static class Terminal
{
    private const int DefaultWidth = 80;

    public static int Width(PSCmdlet command)
    {
        try
        {
            return command.Host.UI?.RawUI?.WindowSize.Width is > 0 and var width ? width : DefaultWidth;
        }
        catch (Exception exception) when (exception is HostException or NotImplementedException or IOException)
        {
            // Jobs and hosted runspaces have no window.
            return DefaultWidth;
        }
    }

    /// <summary>
    /// Colour is for a person at a screen: not for a file, a later command, or anyone who has turned it off.
    /// </summary>
    public static bool ShowsColor(PSCmdlet command) =>
        command.Host.UI is { SupportsVirtualTerminal: true }
        && !Console.IsOutputRedirected
        && command.MyInvocation.PipelinePosition == command.MyInvocation.PipelineLength
        && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
        && !WantsPlainText(command.GetVariableValue("PSStyle"));

    // $PSStyle came with PowerShell 7.2, so it has no type that we can name.
    private static bool WantsPlainText(object? style) =>
        style is not null && $"{PSObject.AsPSObject(style).Properties["OutputRendering"]?.Value}" == "PlainText";
}

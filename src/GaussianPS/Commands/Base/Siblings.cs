namespace GaussianPS;

/// <summary>The cmdlets that both rings have.</summary>
internal static class Siblings
{
    private static readonly string[] Names =
        ["Get-*Phi", "Get-*Expansion", "Test-*Bn", "ConvertFrom-*Expansion", "Get-*Quotient", "Get-*Gcd"];

    /// <summary>Names the cmdlet for the other ring's input. A cmdlet with no sibling points to the main one.</summary>
    public static string Advice(string cmdlet, Ring ring)
    {
        var pattern = cmdlet.Replace(ring.Name, "*");
        var sibling = (Array.IndexOf(Names, pattern) >= 0 ? pattern : Names[0]).Replace("*", ring.Other.Name);
        return $"Use {sibling} for {ring.Other.Name} integers.";
    }
}

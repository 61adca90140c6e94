using System.Management.Automation;

namespace GaussianPS.Benchmarks;

/// <summary>The pipeline's floor: one parameter, and no work.</summary>
[Cmdlet(VerbsLifecycle.Invoke, "Nothing")]
public sealed class InvokeNothingCommand : PSCmdlet
{
    [Parameter(Position = 0, ValueFromPipeline = true)]
    public PSObject InputObject { get; set; }
}

namespace GaussianPS;

/// <summary>
/// What every command shares: stopping on Ctrl+C, and turning a refusal of its parameters into a terminating error.
/// </summary>
public abstract class GaussianCommand : PSCmdlet, IDisposable
{
    private readonly CancellationTokenSource _stop = new();

    // Made once, and not for each piped object.
    private readonly Action _process;

    private protected GaussianCommand() => (Cancellation, _process) = (_stop.Token, Process);

    private protected CancellationToken Cancellation { get; }

    public void Dispose()
    {
        Release();
        _stop.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() => EndOnRefusal(Begin);

    protected sealed override void ProcessRecord() => RunUntilStopped(_process);

    protected sealed override void StopProcessing()
    {
        try
        {
            _stop.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The stop comes from another thread, and the command had already finished.
        }
    }

    /// <summary>Checks the parameters. A <see cref="GaussianException"/> here ends the command.</summary>
    private protected virtual void Begin()
    {
    }

    private protected abstract void Process();

    /// <summary>Lets go of any files, however the pipeline has ended.</summary>
    private protected virtual void Release()
    {
    }

    /// <summary>Work whose refusal is a terminating error.</summary>
    private protected void EndOnRefusal(Action work)
    {
        try
        {
            work();
        }
        catch (GaussianException exception)
        {
            // A terminating error ends only its statement, even under -ErrorAction Stop. WriteError then ends the
            // script.
            MyInvocation.BoundParameters.TryGetValue("ErrorAction", out var action);
            if (action is ActionPreference.Stop)
            {
                WriteError(exception.ToRecord(null));
            }

            ThrowTerminatingError(exception.ToRecord(null));
        }
    }

    /// <summary>Work that Ctrl+C cancels ends as a stopped pipeline, and not as an error.</summary>
    private protected void RunUntilStopped(Action work)
    {
        try
        {
            work();
        }
        catch (OperationCanceledException) when (Cancellation.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }
    }

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    private protected void RefuseTogether(bool areBothGiven, string first, string second)
    {
        if (areBothGiven)
        {
            throw new GaussianException(
                ErrorId.InvalidParameter,
                $"{MyInvocation.MyCommand.Name} takes -{first} or -{second}, but not both. Leave one out.");
        }
    }

    /// <summary>A value stands in one column or in two, so -ValueColumn excludes the column of either part.</summary>
    private protected Field FieldOf(Ring ring, string? whole, (string? First, string? Second) parts)
    {
        const string Whole = "ValueColumn";
        var field = ValueFields.Of(ring, parts.First, parts.Second, whole);
        RefuseTogether(whole is not null && parts.First is not null, Whole, $"{field.PartNames.First}Column");
        RefuseTogether(whole is not null && parts.Second is not null, Whole, $"{field.PartNames.Second}Column");
        return field;
    }
}

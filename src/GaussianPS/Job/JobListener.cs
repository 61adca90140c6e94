using GaussianPS.Input;

namespace GaussianPS.Job;

/// <summary>Keeps the job's rejects, counts its changes, and writes the first few of each to the log.</summary>
internal sealed class JobListener(PSCmdlet command, RejectList rejects, Losses losses) : StreamListener(command)
{
    private const int MostRejectsShown = 5;
    private const int MostChangesShown = 100;

    private readonly PSCmdlet _command = command;
    private readonly bool _isVerbose = IsOn(command, "Verbose", "VerbosePreference");
    private readonly bool _showsInformation = IsOn(command, "InformationAction", "InformationPreference");

    // Each kind has room of its own, so that added rows cannot push a correction out of the log.
    private long _added;
    private long _corrected;

    /// <summary>How the table is read, or null if it is one list.</summary>
    public TableLayout? Layout { get; private set; }

    public long Changes => _added + _corrected;

    public override void Refused(Refusal refusal)
    {
        if (refusal.Cause.EndsFile || refusal.Source is not { } line)
        {
            throw new GaussianException(refusal.Cause.Id, refusal.Message) { EndsFile = true };
        }

        rejects.Add(refusal, line);
        if (rejects.Count <= MostRejectsShown)
        {
            _command.WriteWarning(refusal.Message);
        }
    }

    public override void Opened(string path, TableLayout? layout, int[] columns)
    {
        Layout = layout;
        base.Opened(path, layout, columns);
    }

    public override void Skipped(string path, long firstLine, long lastLine, SkipKind kind)
    {
        if (kind is not (SkipKind.Blank or SkipKind.Header))
        {
            losses.Note(firstLine);
        }

        base.Skipped(path, firstLine, lastLine, kind);
    }

    /// <summary>The job fails if it has no row to write, and says so itself.</summary>
    public override void FoundNoRows(string path)
    {
    }

    public override void Changed(string place, Parts? old, Parts value)
    {
        var count = old is null ? ++_added : ++_corrected;
        if (_isVerbose && !_showsInformation)
        {
            base.Changed(place, old, value);
        }
        else if (_isVerbose || count <= MostChangesShown)
        {
            _command.WriteInformation(Describe(place, old, value), tags: null);
        }
    }

    public void Finish()
    {
        if (!_isVerbose && Math.Max(_added, _corrected) > MostChangesShown)
        {
            _command.WriteInformation($"Rows whose Value changes: {Changes} in all. -Verbose prints each.", tags: null);
        }
    }

    private static bool IsOn(PSCmdlet command, string parameter, string preference) =>
        command.MyInvocation.BoundParameters.TryGetValue(parameter, out var given)
            ? given is SwitchParameter { IsPresent: true } or ActionPreference.Continue
            : $"{command.GetVariableValue(preference)}" == nameof(ActionPreference.Continue);
}

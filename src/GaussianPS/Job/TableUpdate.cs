using GaussianPS.Input;

namespace GaussianPS.Job;

/// <summary>One run of the job. It writes a draft beside the output, and renames that only when all is done.</summary>
internal sealed class TableUpdate(PSCmdlet command, InputSettings settings, PhiResults results) : IDisposable
{
    private readonly JobFiles _files = new(command);
    private readonly Losses _losses = new();
    private Draft? _draft;
    private Snapshot? _snapshot;
    private RejectList? _rejects;
    private JobFile? _output;
    private bool _isInPlace;
    private bool _isUtf8 = true;
    private bool _isDraftFinished;

    /// <summary>The count of the rejected rows and the name of their list, or null if there are none.</summary>
    public string? Rejects => _rejects is { Count: > 0 } ? _rejects.Summary : null;

    /// <summary>The record of the run, or null if the user has declined it.</summary>
    /// <exception cref="GaussianException">The run has failed. The message says what became of the output.</exception>
    public TableUpdateRecord? Run(string path, string destination, string rejectPath)
    {
        try
        {
            var input = _files.Find(path, ErrorId.UnreadableFile);
            _output = _files.Find(destination, ErrorId.UnwritableFile);
            var list = _files.Find(rejectPath, ErrorId.UnwritableFile);
            Check(input, _output, list);
            var isWanted = command.ShouldProcess(Excerpt.Printable(_output.FullName), "Write the table with phi");
            return isWanted ? Update(input, _output, list) : null;
        }
        catch (Exception exception) when (exception is GaussianException || TextFile.IsFileFailure(exception))
        {
            var id = (exception as GaussianException)?.Id ?? ErrorId.UnwritableFile;
            var message = $"{destination} {Outcome()}. {exception.Message} {Advice()}";
            throw new GaussianException(id, message.TrimEnd(), exception);
        }
    }

    public void Dispose()
    {
        _rejects?.Dispose();
        _snapshot?.Dispose();
        _draft?.Dispose();
    }

    private static T Naming<T>(JobFile input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (GaussianException exception) when (!exception.EndsFile)
        {
            throw new GaussianException(exception.Id, $"{input.FullName}: {exception.Message}", exception);
        }
    }

    private void Check(JobFile input, JobFile output, JobFile list)
    {
        if (new[] { input.Target, output.Target }.Contains(list.Target, StringComparer.OrdinalIgnoreCase))
        {
            throw new GaussianException(ErrorId.InvalidParameter, "Give -RejectPath a file of its own.");
        }

        if (_files.IsSpecial(output.Target))
        {
            throw new GaussianException(
                ErrorId.UnwritableFile, "It is not a regular file. Give -Destination the name of one.");
        }

        JobFiles.CheckFolder(output.Target);
    }

    private TableUpdateRecord Update(JobFile input, JobFile output, JobFile list)
    {
        using (var file = Naming(input, () => TextFile.Open(input.FullName, settings.Encoding, isStrict: true)))
        {
            // Without the input, a dead draft could be the only copy of the table.
            Draft.RemoveDead(output.Target, spared: input.Target);
            _draft = new Draft(output.Target, isPrivate: File.Exists(output.Target));
            _snapshot = new Snapshot(file, output.Target);
        }

        _isInPlace = _draft.IsBeside(input.Target);
        _rejects = new RejectList(_files, list, output.Target);
        var listener = new JobListener(command, _rejects, _losses);
        using var writer = new TableWriter(results, listener, _losses, OpenDraft);
        _isDraftFinished = Naming(input, () => WriteDraft(input, listener, writer));
        listener.Finish();
        if (!_isInPlace && !FileBytes.AreEqual(_snapshot.Path, input.FullName))
        {
            _isDraftFinished = false;
            throw Snapshot.Outdated();
        }

        PublishRejects(_rejects, list);
        settings.Cancellation.ThrowIfCancellationRequested();
        var replacement = new Replacement(_files, _draft, output.Target);
        if (_isInPlace)
        {
            replacement.OfInput(_snapshot, () => _losses.Reasons(_snapshot.Path, _draft.Path, _isUtf8));
        }
        else
        {
            replacement.OfOtherFile(writer.Names);
        }

        return new(input.FullName, output.FullName, writer.Count, _rejects.Count, listener.Changes, [.. _files.Copies]);
    }

    private bool WriteDraft(JobFile input, JobListener listener, TableWriter writer)
    {
        using var file = TextFile.Open(_snapshot!.Path, settings.Encoding, isStrict: true);
        _isUtf8 = !_isInPlace || _snapshot.IsUtf8(file.Encoding);
        new FileInput(listener, settings, writer.Write).Read(file, input.FullName);
        writer.Finish();
        return writer.Count > 0;
    }

    /// <summary>In place, a table keeps the delimiter with which a spreadsheet in its country opens it.</summary>
    private CsvWriter OpenDraft(char? oldDelimiter)
    {
        var delimiter = _isInPlace && oldDelimiter is ';' or '\t' ? oldDelimiter.Value : ',';
        var needsMark = _files.AlwaysMarks || !_isUtf8 || HadMark(_isInPlace ? _snapshot!.Path : _output!.Target);
        return new CsvWriter(_draft!.OpenWrite(), delimiter, needsMark);

        // An output that is missing, or that the job may not read, shows none.
        static bool HadMark(string path)
        {
            try
            {
                return File.Exists(path) && FileBytes.StartsWithMark(path);
            }
            catch (UnauthorizedAccessException)
            {
                return false;
            }
        }
    }

    private void PublishRejects(RejectList rejects, JobFile list)
    {
        try
        {
            rejects.Publish();
        }
        catch (Exception exception) when (rejects.Count == 0 && TextFile.IsFileFailure(exception))
        {
            var warning = $"No row was rejected, so {list.Name} is out of date. The job could not remove it.";
            command.WriteWarning(Excerpt.Printable($"{warning} {exception.Message}"));
        }

        if (!_isDraftFinished)
        {
            var id = rejects.Count > 0 ? ErrorId.RowsRejected : ErrorId.MissingValue;
            throw new GaussianException(id, $"{Rejects} No row could be read.".TrimStart());
        }

        if (_isInPlace && rejects.Count > 0)
        {
            throw new GaussianException(ErrorId.RowsRejected, $"{Rejects} Replacing the input could lose rows.");
        }
    }

    private string Outcome()
    {
        if (_output is null || File.Exists(_output.Target))
        {
            return "was left as it was";
        }

        if (!_isDraftFinished)
        {
            return "was not written";
        }

        _draft!.IsKept = true;
        return $"is missing, and the finished draft was kept as {_draft.Path}";
    }

    private string? Advice() =>
        _isInPlace && File.Exists(_snapshot!.Path) ? _snapshot.SecondNightAdvice(settings.Table) : null;
}

namespace GaussianPS.Job;

/// <summary>The rejected rows of one run. They stream to a draft, and reach the list once all have been read.</summary>
internal sealed class RejectList(JobFiles files, JobFile list, string output) : IDisposable
{
    private static readonly string[] Columns = ["Line", "ErrorId", "Message", "Text"];

    private Draft? _draft;
    private CsvWriter? _csv;

    public long Count { get; private set; }

    public string Summary => $"Rows rejected: {Count}. See {list.Name}.";

    public void Add(Refusal refusal, FileLine line)
    {
        if (_csv is null)
        {
            _draft = new Draft(output, isPrivate: true);
            _csv = new CsvWriter(_draft.OpenWrite(), ',', files.AlwaysMarks);
            _csv.WriteRow(Columns);
        }

        // The apostrophe keeps a spreadsheet from taking the text for a formula.
        var text = line.Text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{line.Text}" : line.Text;
        _csv.WriteRow([$"{line.Number}", $"{refusal.Cause.Id}", refusal.Message, text]);
        Count++;
    }

    /// <summary>Writes the list, or removes an old one if no row was rejected.</summary>
    public void Publish()
    {
        _csv?.Finish();
        _csv?.Dispose();

        // Windows PowerShell cannot open NUL.
        if (list.Target == JobFiles.WindowsNull)
        {
            return;
        }

        if (files.IsForeign(list.Target, Columns))
        {
            files.Announce(DatedCopy.Make(list.Target, list.Target, DateTime.Now), ["It was not a list of rejects."]);
        }

        if (Count > 0 || File.Exists(list.Target))
        {
            Patience.Try(WriteOrRemake, isReplacing: true);
        }
    }

    public void Dispose()
    {
        _csv?.Dispose();
        _draft?.Dispose();
    }

    /// <summary>A list that another account owns is made anew. One behind a link is emptied, not removed.</summary>
    private bool WriteOrRemake()
    {
        try
        {
            Write();
        }
        catch (UnauthorizedAccessException) when (!files.IsSpecial(list.Target))
        {
            File.Delete(list.Target);
            Write();
        }

        if (Count == 0 && !files.IsSpecial(list.FullName))
        {
            File.Delete(list.Target);
        }

        return true;
    }

    /// <summary>An old list is written into, and so keeps its permissions. A new one gets the output's.</summary>
    private void Write()
    {
        JobFiles.CheckFolder(list.Target);
        var isNew = !File.Exists(list.Target);
        using var file = new FileStream(list.Target, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 1);
        if (isNew)
        {
            files.Permissions.Copy(output, list.Target);
        }

        using var rejects = _draft is null ? Stream.Null : FileBytes.Open(_draft.Path);
        rejects.CopyTo(file);
    }
}

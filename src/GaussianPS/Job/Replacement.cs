namespace GaussianPS.Job;

/// <summary>Puts a finished draft in the output's place, and keeps the old file if its text could be lost.</summary>
internal sealed class Replacement(JobFiles files, Draft draft, string output)
{
    /// <summary>An earlier output has just the new file's columns. Any other file is the user's.</summary>
    public void OfOtherFile(string[] names)
    {
        var isForeign = files.IsForeign(output, names);

        // A rename gives the output the draft's permissions. Windows keeps those of a file that is replaced.
        if (Platform.IsUnix || isForeign)
        {
            files.Permissions.Copy(output, draft.Path);
        }

        var copy = isForeign ? DatedCopy.Make(output, output, DateTime.Now) : null;
        try
        {
            Patience.Try(Commit, isReplacing: true);
        }
        catch when (copy is not null && !File.Exists(output))
        {
            File.Move(copy, output);
            throw;
        }

        if (copy is not null)
        {
            files.Announce(copy, ["It had other columns than the new file."]);
        }
    }

    /// <summary>Replaces the input itself, unless it is up to date or has changed since it was read.</summary>
    public void OfInput(Snapshot snapshot, Func<List<string>> findLosses)
    {
        // A program that holds the table open would lose all that it appends after a replacement.
        if (FileBytes.AreEqual(snapshot.Path, draft.Path))
        {
            CommitIfAsRead(snapshot.Path, () => false);
            return;
        }

        if (Platform.IsUnix)
        {
            files.Permissions.Copy(output, draft.Path);
        }

        var (losses, old, isReplaced) = (findLosses(), snapshot.Path, false);
        if (losses.Count > 0)
        {
            files.Permissions.Copy(output, old);
            old = DatedCopy.Make(old, output, DateTime.Now);
        }

        try
        {
            isReplaced = CommitIfAsRead(old, Commit);
        }
        finally
        {
            // A table that is still there needs no copy.
            if (!isReplaced && File.Exists(output))
            {
                File.Delete(old);
            }
        }

        if (isReplaced && losses.Count > 0)
        {
            files.Announce(old, losses);
        }
    }

    /// <summary>
    /// Nothing may stand between the comparison and the rename, since a save in that moment is lost. If the table
    /// equals the draft, another run has done the work.
    /// </summary>
    private bool CommitIfAsRead(string asRead, Func<bool> commit) => Patience.Try(
        () => FileBytes.AreEqual(asRead, output) ? commit()
            : FileBytes.AreEqual(draft.Path, output) ? false : throw Snapshot.Outdated(),
        isReplacing: true);

    private bool Commit()
    {
        draft.Commit();
        return true;
    }
}

namespace GaussianPS.Job;

/// <summary>A file as the user has named it, as a full path, and behind its links.</summary>
internal sealed record JobFile(string Name, string FullName, string Target);

/// <summary>The files of one run, and the dated copies that it has made.</summary>
/// <param name="command">Resolves the paths, and takes the messages.</param>
internal sealed class JobFiles(PSCmdlet command)
{
    public const string WindowsNull = @"\\.\NUL";

    public Inspector Inspect { get; } = new FileEntries(command.InvokeProvider).Inspect;

    public Permissions Permissions =>
        field ??= new(Inspect, warning => command.WriteWarning(Excerpt.Printable(warning)));

    public List<string> Copies { get; } = [];

    /// <summary>In Windows PowerShell, UTF-8 always has a byte-order mark.</summary>
    public bool AlwaysMarks => $"{command.GetVariableValue("PSEdition")}" == "Desktop";

    public static void CheckFolder(string file)
    {
        if (Path.GetDirectoryName(file) is var folder && !Directory.Exists(folder))
        {
            throw new GaussianException(
                ErrorId.UnwritableFile, $"The folder {folder} is missing. Make it, or correct the path.");
        }
    }

    public JobFile Find(string name, ErrorId failure)
    {
        // Windows has this device in every folder, and .NET can ask nothing about it.
        if (!Platform.IsUnix && $@"\{name}".EndsWith(@"\NUL", StringComparison.OrdinalIgnoreCase))
        {
            return new JobFile(name, WindowsNull, WindowsNull);
        }

        // On Unix, a colon may be part of a file's name.
        var drive = name.Split(':')[0];
        var isFileName = Platform.IsUnix && drive != name && name[0] is not ('/' or '~') && !name.Contains("::")
            && !command.SessionState.Drive.GetAll().Any(known => ColumnNames.Match(known.Name, drive));
        var fullName = Input.FilePaths.Resolve(command.SessionState, isFileName ? $"./{name}" : name, failure);
        return new JobFile(name, fullName, Links.Resolve(fullName, Inspect));
    }

    /// <summary>Whether something other than a regular file has this name, such as a folder or a device.</summary>
    public bool IsSpecial(string path) => Inspect(path) is { IsRegular: false };

    /// <summary>Whether a file has text, but not just these columns. One that we may not read could have any.</summary>
    public bool IsForeign(string path, string[] names)
    {
        if (!File.Exists(path) || IsSpecial(path))
        {
            return false;
        }

        try
        {
            var headers = Delimiters.Real.Select(delimiter => FirstRecord.Of(path, delimiter));
            return !headers.Any(header => header.Length == 0 || header.SequenceEqual(names));
        }
        catch (UnauthorizedAccessException)
        {
            return true;
        }
    }

    /// <summary>Says that a copy was made, once the run no longer can take it back.</summary>
    public void Announce(string copy, IEnumerable<string> reasons)
    {
        Copies.Add(copy);
        var lines = reasons.Prepend($"The old file is kept as {copy}, because the new one may not hold all of it.");
        lines.ToList().ForEach(line => command.WriteInformation(Excerpt.Printable(line), tags: null));
    }
}

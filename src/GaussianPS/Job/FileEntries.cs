namespace GaussianPS.Job;

/// <summary>Asks PowerShell what stands under a name, since it knows links and Unix rights in every version.</summary>
internal sealed class FileEntries(ProviderIntrinsics provider)
{
    public FileEntry? Inspect(string path)
    {
        if (!Platform.IsUnix && path.StartsWith(@"\\.\", StringComparison.Ordinal))
        {
            return new FileEntry(IsRegular: false, LinkTarget: null, Rights: null);
        }

        // A missing file has every attribute.
        var attributes = new FileInfo(path).Attributes;
        if ((int)attributes == -1 || provider.Item.Get([path], force: true, literalPath: true) is not [var item])
        {
            return null;
        }

        var isLink = attributes.HasFlag(FileAttributes.ReparsePoint) && $"{Get(item, "LinkType")}" == "SymbolicLink";
        var target = isLink ? TargetOf(item) : null;
        if (Get(item, "UnixStat") is not { } stat)
        {
            return new FileEntry(!isLink && !attributes.HasFlag(FileAttributes.Directory), target, Rights: null);
        }

        var rights = new UnixRights((int)Get(stat, "UserId")!, (int)Get(stat, "GroupId")!, (int)Get(stat, "Mode")!);
        return new FileEntry(!isLink && $"{Get(stat, "ItemType")}" == "File", target, rights);
    }

    /// <summary>Windows PowerShell gives a list of targets, and one on a share as UNC\server.</summary>
    private static string TargetOf(PSObject link)
    {
        var target = LanguagePrimitives.ConvertTo<string[]>(Get(link, "Target"))[0];
        return target.StartsWith(@"UNC\", StringComparison.Ordinal) ? @"\" + target.Substring(3) : target;
    }

    private static object? Get(object item, string property) => PSObject.AsPSObject(item).Properties[property]?.Value;
}

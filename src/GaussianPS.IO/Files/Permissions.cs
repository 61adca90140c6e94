using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;

namespace GaussianPS.IO;

/// <summary>
/// Gives one file the permissions of another. .NET has no call for an owner, and netstandard2.0 none for a mode or an
/// access list, so this asks the system.
/// </summary>
/// <param name="inspect">Tells a file's rights on Unix.</param>
/// <param name="warn">Hears of a right that this account cannot give.</param>
internal sealed class Permissions(Inspector inspect, Action<string> warn)
{
    private const int OwnerReadsAndWrites = 0b110_000_000;
    private const int ModeBits = 0xFFF;
    private const int Unchanged = -1;
    private const int AccessList = 4;

    public static void MakePrivate(string path)
    {
        if (Platform.IsUnix)
        {
            SetMode(path, OwnerReadsAndWrites);
        }
    }

    public void Copy(string from, string to)
    {
        if (!File.Exists(from))
        {
            return;
        }

        if (!Platform.IsUnix)
        {
            CopyAccessList(from, to);
            return;
        }

        // An account that may not give a file away may still give it to one of its groups.
        var (old, now) = (inspect(from)?.Rights, inspect(to)?.Rights);
        var keepsGroup = old?.Group == now?.Group || ChangeOwner(Name(to), Unchanged, old?.Group ?? Unchanged) == 0;
        var keepsOwner = old?.Owner == now?.Owner || ChangeOwner(Name(to), old?.Owner ?? Unchanged, Unchanged) == 0;
        if (!keepsGroup || !keepsOwner)
        {
            warn($"This account cannot keep the owner and group of {from}.");
        }

        if (old is not null && old.Mode != now?.Mode && !SetMode(to, old.Mode & ModeBits))
        {
            warn($"This account cannot keep the mode of {from}.");
        }
    }

    private static bool SetMode(string path, int mode) => ChangeMode(Name(path), mode) == 0;

    private static byte[] Name(string path) => Encoding.UTF8.GetBytes(path + '\0');

    private void CopyAccessList(string from, string to)
    {
        GetFileSecurity(from, AccessList, [], 0, out var length);
        var list = new byte[length];
        if (!GetFileSecurity(from, AccessList, list, length, out _) || !SetFileSecurity(to, AccessList, list))
        {
            warn($"This account cannot copy the access list of {from}. {new Win32Exception().Message}");
        }
    }

    [DllImport("libc", EntryPoint = "chmod")]
    private static extern int ChangeMode(byte[] path, int mode);

    [DllImport("libc", EntryPoint = "chown")]
    private static extern int ChangeOwner(byte[] path, int owner, int group);

    [DllImport("advapi32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool GetFileSecurity(string path, int parts, byte[] descriptor, int length, out int needed);

    [DllImport("advapi32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool SetFileSecurity(string path, int parts, byte[] descriptor);
}

using System.Runtime.InteropServices;
using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>Locks that the kernel holds on a file. They look the same from every container, and go with their last process.</summary>
internal static class FileLock
{
    private const int SetLease = 1024, ReadLease = 0, NoLease = 2;

    /// <summary>Null while another process is in the way.</summary>
    public static FileStream? TryShared(string path, FileMode mode = FileMode.OpenOrCreate) => Try(path, mode, FileShare.Read);

    /// <summary>Null while another process is in the way.</summary>
    public static FileStream? TryAlone(string path, FileMode mode = FileMode.OpenOrCreate)
    {
        // .NET goes on in silence where it cannot lock, so we see whether this one keeps anybody out.
        var taken = Try(path, mode, FileShare.None);
        if (taken is null || IsHeld(path))
        {
            return taken;
        }

        taken.Dispose();
        throw new DatabaseUnavailableException(
            $"Locks do not work on {path}, so two servers could damage the ledger. "
            + "Unset DOTNET_SYSTEM_IO_DISABLEFILELOCKING, put the data folder on a local disk, or use a server with --db.");
    }

    /// <summary>Whether a process has the file locked alone.</summary>
    public static bool IsHeld(string path)
    {
        using var probe = TryShared(path, FileMode.Open);
        return probe is null;
    }

    /// <summary>Linux grants no read lease on a file that any process has open for writing. False where it will not tell.</summary>
    /// <param name="idle">A file beside it that nobody writes, to see whether we get leases at all.</param>
    public static bool HasWriter(string path, string idle) => OperatingSystem.IsLinux() && File.Exists(path) && CanLease(idle) && !CanLease(path);

    private static FileStream? Try(string path, FileMode mode, FileShare share)
    {
        try
        {
            return new(path, mode, FileAccess.Read, share);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    private static bool CanLease(string path)
    {
        using var file = File.OpenHandle(path);
        var descriptor = (int)file.DangerousGetHandle();
        return Control(descriptor, SetLease, ReadLease) == 0 && Control(descriptor, SetLease, NoLease) == 0;
    }

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command, int argument);
}

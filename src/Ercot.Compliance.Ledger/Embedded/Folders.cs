namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>The file operations of the data folder that need care.</summary>
internal static class Folders
{
    /// <summary>Root's home will not do: the cluster's account must be able to cross every parent folder.</summary>
    public static string DefaultData => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess
        ? "/var/lib/ercot-compliance"
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "ercot-compliance");

    public static string Recreate(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        return Directory.CreateDirectory(folder).FullName;
    }

    /// <summary>A lock that the system drops when its process dies; null while another process is in the way.</summary>
    public static FileStream? TryLock(string path, bool shared)
    {
        try
        {
            return new(path, FileMode.OpenOrCreate, FileAccess.Read, shared ? FileShare.Read : FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }
}

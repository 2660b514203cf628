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

    /// <summary>Deletes what is no longer needed. What cannot be deleted now only takes room.</summary>
    public static void Sweep(IEnumerable<string> folders)
    {
        foreach (var folder in folders)
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // It is another account's, or a killed command's child still writes there.
            }
        }
    }
}

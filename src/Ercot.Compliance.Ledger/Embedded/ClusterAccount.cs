using Ercot.Compliance.Ledger.Storage;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>PostgreSQL refuses to run as root, so root hands the cluster to an unprivileged account.</summary>
internal static class ClusterAccount
{
    /// <summary>The cluster's owner, or an account to own a new one; null when we can run it ourselves.</summary>
    public static string? For(string clusterFolder)
    {
        if (OperatingSystem.IsWindows() || !Environment.IsPrivilegedProcess)
        {
            return null;
        }

        if (Directory.Exists(clusterFolder))
        {
            string[] ownerFormat = OperatingSystem.IsLinux() ? ["-c", "%U"] : ["-f", "%Su"];
            if (Subprocess.Run("stat", null, [.. ownerFormat, clusterFolder]).EnsureSuccess().Output is not ("root" or "UNKNOWN") and var owner)
            {
                return owner;
            }
        }

        // A cluster that root copied, or that came from another machine, is handed over again.
        var account = Subprocess.Run("id", null, "postgres").ExitCode == 0 ? "postgres" : "nobody";
        if (Directory.Exists(clusterFolder))
        {
            Give(clusterFolder, account);
        }

        return account;
    }

    public static void Give(string path, string? account)
    {
        if (account is not null)
        {
            Subprocess.Run("chown", null, "-R", account, path).EnsureSuccess();
        }
    }

    /// <summary>Opens the data folder itself for crossing. Its parents are not ours to change.</summary>
    public static void EnsureReach(string dataFolder, string? account)
    {
        if (account is null || OperatingSystem.IsWindows())
        {
            return;
        }

        File.SetUnixFileMode(dataFolder, File.GetUnixFileMode(dataFolder) | UnixFileMode.OtherExecute);
        if (Subprocess.Run("test", account, "-x", dataFolder).ExitCode != 0)
        {
            throw new DatabaseUnavailableException(
                $"PostgreSQL cannot run as root, and the account \"{account}\" cannot reach {dataFolder}. "
                + $"Choose a folder outside private ones with --data, such as {Folders.DefaultData}, or chmod o+x its parents.");
        }
    }
}

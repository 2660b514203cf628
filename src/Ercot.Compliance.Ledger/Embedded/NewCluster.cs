using System.Security.Cryptography;
using System.Text;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>Makes a cluster beside its place and then moves it, so that an interrupted command leaves no half-made one.</summary>
internal static class NewCluster
{
    public const string Role = "ercot";

    public static void Create(string folder, string passwordFile, PostgresBinaries binaries)
    {
        // A name of its own, since the initdb of a killed command may still be writing.
        var partial = Directory.CreateDirectory($"{folder}.{RandomNumberGenerator.GetHexString(8, lowercase: true)}.partial").FullName;
        var password = Encoding.ASCII.GetBytes(RandomNumberGenerator.GetHexString(48));
        var handedOver = passwordFile + ".initdb";
        try
        {
            PrivateFile.Write(passwordFile, password);
            PrivateFile.Write(handedOver, password);
            ClusterAccount.Give(partial, binaries.Account);
            ClusterAccount.Give(handedOver, binaries.Account);
            binaries.Run(
                "initdb", holding: null, "--pgdata", partial, "--username", Role, "--pwfile", handedOver,
                "--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums").EnsureSuccess();
            File.AppendAllLines(
                Path.Combine(partial, "postgresql.conf"),
                ["listen_addresses = '127.0.0.1'", "unix_socket_directories = ''", "jit = off", "log_checkpoints = off", "max_wal_size = 2GB"]);
            Directory.Move(partial, folder);
        }
        finally
        {
            File.Delete(handedOver);
            Folders.Sweep(Directory.GetDirectories(Path.GetDirectoryName(folder)!, $"{Path.GetFileName(folder)}*.partial"));
        }
    }
}

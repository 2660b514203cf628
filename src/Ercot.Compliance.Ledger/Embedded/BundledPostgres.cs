using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Ercot.Compliance.Ledger.Embedded;

/// <summary>The server that <c>ops/fetch-postgres</c> made, in an archive beside the program.</summary>
internal static partial class BundledPostgres
{
    private const string OfFirstRelease = "postgres-18.7.0-beta.19";

    /// <summary>Null when this build has none.</summary>
    public static int? Major => Archive is { } archive ? int.Parse(Name().Match(Path.GetFileNameWithoutExtension(archive)).Groups[1].Value) : null;

    private static string? Archive => Directory.GetFiles(AppContext.BaseDirectory, "postgres-*.tgz")
        .Where(file => Name().IsMatch(Path.GetFileNameWithoutExtension(file))).MaxBy(File.GetLastWriteTimeUtc);

    /// <summary>Into the data folder, which the cluster's account can reach even when it cannot reach the program.</summary>
    /// <returns>Its bin folder.</returns>
    public static string Unpack(string dataFolder)
    {
        var folder = Path.Combine(dataFolder, Path.GetFileNameWithoutExtension(Archive)!);
        if (!Directory.Exists(folder))
        {
            var partial = Folders.Recreate(folder + ".partial");
            using (var tar = new GZipStream(File.OpenRead(Archive!), CompressionMode.Decompress))
            {
                TarFile.ExtractToDirectory(tar, partial, overwriteFiles: false);
            }

            Subprocess.Run("chmod", null, "-R", "a+rX", partial).EnsureSuccess();
            Directory.Move(partial, folder);
        }

        return Path.Combine(folder, "bin");
    }

    /// <summary>Once a bundled server has started on the cluster, those that other releases unpacked are of no more use.</summary>
    public static void SweepOthers(string dataFolder, string binaries)
    {
        var unpacked = Directory.GetDirectories(dataFolder, "postgres-*")
            .Where(folder => Path.GetFileName(folder) is var name && (name == OfFirstRelease || Name().IsMatch(name))).ToList();
        if (unpacked.Remove(Path.GetDirectoryName(binaries)!))
        {
            Folders.Sweep(unpacked);
        }
    }

    [GeneratedRegex(@"^postgres-(\d+)\.\d+-[0-9a-f]{8}$")]
    private static partial Regex Name();
}

using System.IO.Compression;
using System.IO.Hashing;

namespace Ercot.Compliance.Import.Sources;

/// <summary>The members of a zip, read against their checksums, which the framework does not check.</summary>
internal static class ZipMembers
{
    public static IEnumerable<ZipArchiveEntry> Files(ZipArchive zip) =>
        zip.Entries.Where(entry => PathOf(entry).Split('/') is [.., not ""] parts && !parts.Any(part => FolderMembers.IsLitter(part)));

    /// <summary>Older .NET and PowerShell write backslashes.</summary>
    public static string PathOf(ZipArchiveEntry entry) => entry.FullName.Replace('\\', '/');

    public static void Read(ZipArchiveEntry entry, bool hashed, Inflow.Watcher watch, Action<Inflow> use)
    {
        if (entry.IsEncrypted)
        {
            throw new UnreadableException(0, "It is protected by a password. Unpack it first.");
        }

        var checksum = new Crc32();
        using var stream = entry.Open();
        using var bytes = new Inflow(stream, hashed, (block, total) =>
        {
            watch(block, total);
            checksum.Append(block);
            if (block.IsEmpty && checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            {
                throw new InvalidDataException();
            }
        });
        use(bytes);
    }
}

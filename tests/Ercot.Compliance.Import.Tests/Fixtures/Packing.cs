using System.IO.Compression;
using Ercot.Compliance.Import.Sources;

namespace Ercot.Compliance.Import.Tests.Fixtures;

internal static class Packing
{
    public static byte[] Gzip(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }

    public static byte[] Zip(params (string Name, byte[] Bytes)[] members) => Zip(CompressionLevel.Optimal, members);

    public static byte[] Zip(CompressionLevel level, params (string Name, byte[] Bytes)[] members)
    {
        using var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in members)
            {
                var entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new(2024, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var member = entry.Open();
                member.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    /// <summary>A stream that cannot seek, as standard input is.</summary>
    public static Input Pipe(byte[] bytes) =>
        Input.Stream("pipe", () => new GZipStream(new MemoryStream(Gzip(bytes)), CompressionMode.Decompress));
}

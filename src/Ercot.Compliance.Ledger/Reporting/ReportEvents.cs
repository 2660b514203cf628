using System.IO.Compression;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Reports;

namespace Ercot.Compliance.Ledger.Reporting;

/// <param name="Qses">Those that have files of their own.</param>
internal sealed record ReportIssued(
    YearMonth Month, int Revision, long LedgerPosition, string Rulebook, IReadOnlyList<string> Qses, IReadOnlyList<string> Differences) : LedgerEvent;

/// <summary>A commit changed rows of an issued month. A later one may have changed them back.</summary>
internal sealed record ReportOutdated(YearMonth Month, int Revision) : LedgerEvent;

/// <summary>The bytes that were issued. They are kept, not rendered again, so that no later release can alter them.</summary>
internal sealed record ReportFileFrozen(Format Format, byte[] Gzip) : LedgerEvent
{
    public static ReportFileFrozen Of(Format format, byte[] content)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal))
        {
            gzip.Write(content);
        }

        return new(format, packed.ToArray());
    }

    public byte[] Content()
    {
        using var content = new MemoryStream();
        using var gzip = new GZipStream(new MemoryStream(Gzip), CompressionMode.Decompress);
        gzip.CopyTo(content);
        return content.ToArray();
    }
}

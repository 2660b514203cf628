using System.Data;
using System.IO.Compression;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;

namespace Ercot.Compliance.Ledger.Backups;

/// <summary>Writes the whole ledger from one snapshot, so writers neither wait for it nor appear in it by half.</summary>
internal static class Backup
{
    /// <returns>What it wrote, and any damage that would keep that from being restored.</returns>
    public static async Task<(BackupContents Contents, List<Finding> Damage)> WriteAsync(
        Database database, IEnumerable<KeptTable> kept, Stream output, Action<long> progress, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var last = await connection.LastCommitAsync(cancellation);
        var format = await LedgerSchema.FormatAsync(connection, cancellation);
        var header = new BackupHeader(format, $"{typeof(Backup).Assembly.GetName().Version?.ToString(3)}", last.Commit, last.RecordedAt);
        OrderedDictionary<string, long> counts = [];

        await using (var packed = new GZipStream(output, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        await using (var lines = new StreamWriter(packed, bufferSize: 1 << 16) { NewLine = "\n" })
        {
            await lines.WriteLineAsync(BackupFormat.Line(BackupFormat.Header, header));
            await CopyAsync(lines, BackupFormat.Event, EventTable.SelectLines);
            foreach (var table in kept.Prepend(BackupFormat.Settings))
            {
                await CopyAsync(lines, table.Kind, $"select jsonb_build_object('{table.Kind}', t)::text from {table.Name} t where {table.Condition}");
            }

            await lines.WriteLineAsync(BackupFormat.Line(BackupFormat.End, counts));
        }

        return (BackupContents.Of(header, counts), [.. (await ChainCheck.RunAsync(connection, null, cancellation)).Findings]);

        async Task CopyAsync(StreamWriter lines, string kind, string sql)
        {
            counts[kind] = 0;
            await foreach (var line in connection.RowsAsync(sql, [], row => row.GetString(0), cancellation))
            {
                await lines.WriteLineAsync(line);
                counts[kind]++;
                progress(counts[BackupFormat.Event]);
            }
        }
    }
}

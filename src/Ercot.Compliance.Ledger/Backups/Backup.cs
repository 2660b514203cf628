using System.Data;
using System.IO.Compression;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Backups;

/// <summary>Writes the ledger, or what is new in it, from one snapshot, so writers neither wait for it nor appear in it by half.</summary>
internal static class Backup
{
    /// <returns>What it wrote, and any damage that would keep that from being restored.</returns>
    public static async Task<(BackupContents Contents, List<Finding> Damage)> WriteAsync(
        Database database, IEnumerable<KeptTable> kept, Landmark? since, Stream output, Action<long> progress, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        var last = await connection.LastCommitAsync(cancellation);
        var format = await LedgerSchema.FormatAsync(connection, cancellation);
        var after = since is null ? 0 : await since.FindAsync(connection, cancellation) ?? throw new RefusedException(
            $"This ledger does not have the commit {since.LedgerPosition} of {since.RecordedAt.Clock()}, so nothing can follow from it. "
            + "That file is another ledger's, or this one was restored from an earlier backup. Make a whole backup.");
        var header = new BackupHeader(format, $"{typeof(Backup).Assembly.GetName().Version?.ToString(3)}", last.Commit, last.RecordedAt)
        {
            Hash = (await connection.CommitAsync(last.Commit, cancellation)).Hash,
            Since = since,
        };
        OrderedDictionary<string, long> counts = [];

        await using (var packed = new GZipStream(output, new ZLibCompressionOptions { CompressionLevel = 3 }, leaveOpen: true))
        await using (var lines = new StreamWriter(packed, bufferSize: 1 << 16) { NewLine = "\n" })
        {
            await lines.WriteLineAsync(BackupFormat.Line(BackupFormat.Header, header));
            await CopyAsync(lines, BackupFormat.Event, EventTable.SelectLines, after);
            await CopyAsync(lines, BackupFormat.Block, BlockTable.SelectLines, after);
            foreach (var table in kept.Prepend(BackupFormat.Settings))
            {
                await CopyAsync(lines, table.Kind, $"select jsonb_build_object('{table.Kind}', t)::text from {table.Name} t where {table.Condition}");
            }

            await lines.WriteLineAsync(BackupFormat.Line(BackupFormat.End, counts));
        }

        var chains =
            await (since is null ? ChainCheck.RunAsync(connection, null, cancellation) : ChainCheck.SinceAsync(connection, since, cancellation));
        return (BackupContents.Of(header, counts), [.. chains.Findings]);

        async Task CopyAsync(StreamWriter lines, string kind, string sql, params object[] values)
        {
            counts[kind] = 0;
            await foreach (var line in connection.RowsAsync(sql, values, row => row.GetString(0), cancellation))
            {
                await lines.WriteLineAsync(line);
                counts[kind]++;
                progress(counts[BackupFormat.Event]);
            }
        }
    }
}

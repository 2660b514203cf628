using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Npgsql;

namespace Ercot.Compliance.Ledger.Backups;

/// <param name="PendingNotices">They had not been delivered when the backup was made, and may have been since. None is queued.</param>
internal sealed record Restored(BackupContents Contents, int PendingNotices);

/// <summary>Fills an unused ledger from a backup, all or nothing. Each event keeps its stamp, its hash and its place in the feed.</summary>
internal static class Restore
{
    public static async Task<Restored> RunAsync(
        Database database, IReadOnlyList<KeptTable> kept, BackupHeader header, BackupReader backup, Action<long> progress,
        CancellationToken cancellation)
    {
        await using var session = database.Store.LightweightSession();
        var commit = await Commit.BeginAsync(session, Commit.ProgramActor, null, cancellation);
        var connection = session.Connection;
        var users = string.Concat(kept.Select(table => $" or exists (select from {table.Name})"));
        if (commit.Stamp.Commit > 2 || await connection.ScalarAsync<bool>($"select false{users}", [], cancellation))
        {
            throw new RefusedException("This ledger is in use: it holds facts or users. Restore into a new data folder or an empty database.");
        }

        // A new ledger already has its first commit, which gives way to the backup's.
        await EventTable.EmptyForRestoreAsync(connection, cancellation);
        await connection.ExecuteAsync($"delete from {BackupFormat.Settings.Name} where {BackupFormat.Settings.Condition}", [], cancellation);
        await foreach (var batch in backup.BatchesAsync(cancellation))
        {
            await InsertAsync(connection, [BackupFormat.Settings, .. kept], backup, batch, cancellation);
            progress(backup.Counts.GetValueOrDefault(BackupFormat.Event));
        }

        await EventTable.FinishRestoreAsync(connection, cancellation);
        await CheckAsync(connection, header, backup, cancellation);
        var (_, books) = await Replays.StoreAllAsync(session, cancellation);

        // A backup of an earlier format gives a ledger of that format, which is then upgraded as any other.
        LedgerSchema.SetFormat(session, header.Format);
        await session.SaveChangesAsync(cancellation);
        return new(BackupContents.Of(header, backup.Counts), books.Sum(PendingIn));

        static int PendingIn(NoticeBook book) => book.Notices.Count(tracked => tracked.State == NoticeState.Pending);
    }

    private static async Task InsertAsync(
        NpgsqlConnection connection, KeptTable[] kept, BackupReader backup, LineBatch batch, CancellationToken cancellation)
    {
        var sql = batch.Kind == BackupFormat.Event ? EventTable.InsertLines
            : Array.Find(kept, table => table.Kind == batch.Kind) is { } table
            ? $"""
                insert into {table.Name}
                select t.* from unnest($1::jsonb[]) line, jsonb_populate_record(null::{table.Name}, line -> '{table.Kind}') t where {table.Condition}
                """
            : throw backup.Damaged($"line {batch.FirstLine} is of an unknown kind.");
        try
        {
            await connection.ExecuteAsync(sql, [batch.Lines.ToArray()], cancellation);
        }
        catch (PostgresException error) when (error.SqlState is ['2', '2' or '3', ..])
        {
            // Classes 22 and 23: a value that is not of its type, or that breaks a constraint.
            throw backup.Damaged($"in lines {batch.FirstLine} to {batch.FirstLine + batch.Lines.Count - 1}, {error.MessageText}.");
        }
    }

    private static async Task CheckAsync(NpgsqlConnection connection, BackupHeader header, BackupReader backup, CancellationToken cancellation)
    {
        var chains = await ChainCheck.RunAsync(connection, null, cancellation);
        if (chains.Findings.FirstOrDefault() is { } damage)
        {
            throw backup.Damaged($"its stream {damage.Stream} does not verify. {damage.Problem}");
        }

        if (chains.Position != header.LedgerPosition)
        {
            throw backup.Damaged($"its events end at position {chains.Position}, and its first line says {header.LedgerPosition}.");
        }
    }
}

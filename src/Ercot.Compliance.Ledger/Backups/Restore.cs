using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Audit;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Npgsql;

namespace Ercot.Compliance.Ledger.Backups;

/// <param name="Contents">Of a chain, the lines that were taken from all its links.</param>
/// <param name="PendingNotices">They had not been delivered when the backup was made, and may have been since. None is queued.</param>
internal sealed record Restored(BackupContents Contents, int PendingNotices);

/// <summary>Fills an unused ledger from a chain of backups, all or nothing. Each event keeps its stamp, its hash and its place in the feed.</summary>
internal static class Restore
{
    public static async Task<Restored> RunAsync(
        Database database, IReadOnlyList<KeptTable> kept, BackupChain chain, Action<long> progress, CancellationToken cancellation)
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
        var (last, position, taken) = (chain.Links[^1], 0L, new OrderedDictionary<string, long>());
        foreach (var backup in chain.Links)
        {
            await RequireOwnAsync(connection, backup, backup.Header.Since, cancellation);
            await foreach (var batch in backup.BatchesAsync(cancellation))
            {
                // Every link has the users whole, and the last has them as they were in the end.
                if (backup == last || batch.Kind is BackupFormat.Event or BackupFormat.Block)
                {
                    var rows = await InsertAsync(connection, [BackupFormat.Settings, .. kept], backup, batch, position, cancellation);
                    taken[batch.Kind] = taken.GetValueOrDefault(batch.Kind) + rows;
                    progress(taken.GetValueOrDefault(BackupFormat.Event));
                }
            }

            if (backup.Header.LedgerPosition == position)
            {
                await RequireOwnAsync(connection, backup, backup.Header.End(), cancellation);
            }

            position = backup.Header.LedgerPosition;
        }

        await EventTable.FinishRestoreAsync(connection, cancellation);
        await CheckAsync(connection, chain, cancellation);
        var (_, books) = await Replays.StoreAllAsync(session, cancellation);

        // A backup of an earlier format gives a ledger of that format, which is then upgraded as any other.
        LedgerSchema.SetFormat(session, last.Header.Format);
        await session.SaveChangesAsync(cancellation);
        var lines = new OrderedDictionary<string, long>(last.Counts.Keys.Union(taken.Keys).ToDictionary(kind => kind, taken.GetValueOrDefault));
        return new(BackupContents.Of(last.Header, lines), books.Sum(PendingIn));

        static int PendingIn(NoticeBook book) => book.Notices.Count(tracked => tracked.State == NoticeState.Pending);
    }

    private static async Task RequireOwnAsync(NpgsqlConnection connection, BackupReader backup, Landmark? shared, CancellationToken cancellation)
    {
        if (shared is not null && await shared.FindAsync(connection, cancellation) is null)
        {
            throw new RefusedException(
                $"{backup.File} is of another ledger than the backups before it: their commit {shared.LedgerPosition} differs. "
                + "Nothing was restored.");
        }
    }

    /// <param name="position">Links may overlap, so the events up to here are passed over.</param>
    private static async Task<int> InsertAsync(
        NpgsqlConnection connection, KeptTable[] kept, BackupReader backup, LineBatch batch, long position, CancellationToken cancellation)
    {
        var sql = batch.Kind == BackupFormat.Event ? EventTable.InsertLines(position)
            : batch.Kind == BackupFormat.Block ? BlockTable.InsertLines
            : Array.Find(kept, table => table.Kind == batch.Kind) is { } table
            ? $"""
                insert into {table.Name}
                select t.* from unnest($1::jsonb[]) line, jsonb_populate_record(null::{table.Name}, line -> '{table.Kind}') t where {table.Condition}
                """
            : throw backup.Damaged($"line {batch.FirstLine} is of an unknown kind.");
        try
        {
            return await connection.ExecuteAsync(sql, [batch.Lines.ToArray()], cancellation);
        }
        catch (PostgresException error) when (error.SqlState is ['2', '2' or '3', ..])
        {
            // Classes 22 and 23: a value that is not of its type, or that breaks a constraint.
            throw backup.Damaged($"in lines {batch.FirstLine} to {batch.FirstLine + batch.Lines.Count - 1}, {error.MessageText}.");
        }
    }

    private static async Task CheckAsync(NpgsqlConnection connection, BackupChain chain, CancellationToken cancellation)
    {
        var (chains, position) = (await ChainCheck.RunAsync(connection, null, cancellation), chain.Links[^1].Header.LedgerPosition);
        if (chains.Findings.FirstOrDefault() is { } damage)
        {
            throw chain.Damaged($"its stream {damage.Stream} does not verify. {damage.Problem}");
        }

        if (chains.Position != position)
        {
            throw chain.Damaged($"its events end at position {chains.Position}, and its first line says {position}.");
        }
    }
}

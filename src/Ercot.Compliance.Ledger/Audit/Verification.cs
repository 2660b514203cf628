using System.Text.Json;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten.Services;

namespace Ercot.Compliance.Ledger.Audit;

internal enum Damage
{
    /// <summary>An event was edited, moved or inserted.</summary>
    Altered,
    Missing,
    Projection,
    Protection,
}

internal sealed record Finding(string Stream, Damage Damage, string Problem);

/// <summary>The result of checking every event and projection.</summary>
internal sealed record Verification(
    bool Passed, long LedgerPosition, int Streams, long Events, long? CheckpointPosition, IReadOnlyList<Finding> Findings)
{
    /// <summary>It opens no <see cref="LedgerView"/>, since that trusts the very events that are in question here.</summary>
    public static async Task<Verification> RunAsync(Database database, Checkpoint? checkpoint, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellation);
        await using var session = database.Store.QuerySession(SessionOptions.ForTransaction(transaction));
        LedgerSchema.RequireCurrent(await LedgerSchema.FormatAsync(connection, cancellation));

        var chains = await ChainCheck.RunAsync(connection, checkpoint, cancellation);
        List<Finding> findings = [.. chains.Findings];
        if (!await EventTable.IsAppendOnlyAsync(connection, cancellation))
        {
            findings.Add(new(StreamKeys.Ledger, Damage.Protection, "The trigger append_only, which refuses changes to events, is disabled or gone."));
        }

        // A replay of damaged events would only repeat the finding, if it ran at all.
        var damaged = chains.Findings.Select(finding => finding.Stream).ToHashSet();
        if (!damaged.Contains(StreamKeys.Rulebook))
        {
            var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
            var rows = connection.RowsAsync($"select id from {ResourceTable.Name}", [], row => row.GetString(0), cancellation);
            await CompareAsync(await rows.ToListAsync(cancellation), StreamKeys.ResourcePrefix, async stream =>
                await connection.ResourceRowsAsync([stream], cancellation).ToListAsync(cancellation) is [var row]
                && row.Holds(await session.ReplayAsync(stream, long.MaxValue, rulebook, cancellation)));
        }

        await CompareAsync(await NoticeBookTable.IdsAsync(connection, cancellation), StreamKeys.NoticesPrefix, async stream =>
        {
            var replay = await session.ReplayBookAsync(stream, long.MaxValue, cancellation);
            return await NoticeBookTable.HoldsAsync(connection, stream, JsonSerializer.Serialize(replay, StoredJson.Options), cancellation);
        });
        return new(findings.Count == 0, chains.Position, chains.Streams, chains.Events, checkpoint?.LedgerPosition, findings);

        async Task CompareAsync(List<string> stored, string prefix, Func<string, Task<bool>> equalsReplay)
        {
            var streams = await session.StreamsAsync(prefix, cancellation);
            findings.AddRange(stored.Except(streams).Except(damaged)
                .Select(orphan => new Finding(orphan, Damage.Projection, "It has a projection but no events. Run rebuild.")));
            foreach (var stream in streams.Except(damaged))
            {
                if (!await equalsReplay(stream))
                {
                    findings.Add(new(stream, Damage.Projection, "Its projection differs from a replay of its events. Run rebuild."));
                }
            }
        }
    }
}

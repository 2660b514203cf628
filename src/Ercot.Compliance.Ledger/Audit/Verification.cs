using System.Text.Json;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Queries;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten.Services;
using Npgsql;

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
    /// <summary>If set, nothing up to this position was checked, and no projection.</summary>
    public long? SincePosition { get; init; }

    /// <summary>Costs only what is new.</summary>
    public static async Task<Verification> SinceAsync(Database database, Landmark since, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellation);
        LedgerSchema.RequireCurrent(await LedgerSchema.FormatAsync(connection, cancellation));
        var chains = await ChainCheck.SinceAsync(connection, since, cancellation);
        var findings = await FindingsAsync(connection, chains, cancellation);
        return new(findings.Count == 0, chains.Position, chains.Streams, chains.Events, null, findings) { SincePosition = since.LedgerPosition };
    }

    /// <summary>It opens no <see cref="LedgerView"/>, since that trusts the very events that are in question here.</summary>
    public static async Task<Verification> RunAsync(Database database, Checkpoint? checkpoint, CancellationToken cancellation)
    {
        await using var connection = await database.Source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(System.Data.IsolationLevel.RepeatableRead, cancellation);
        await using var session = database.Store.QuerySession(SessionOptions.ForTransaction(transaction));
        LedgerSchema.RequireCurrent(await LedgerSchema.FormatAsync(connection, cancellation));

        var chains = await ChainCheck.RunAsync(connection, checkpoint, cancellation);
        var findings = await FindingsAsync(connection, chains, cancellation);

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

    private static async Task<List<Finding>> FindingsAsync(NpgsqlConnection connection, ChainCheck chains, CancellationToken cancellation) =>
        await EventTable.IsAppendOnlyAsync(connection, BlockTable.Name, cancellation) ? [.. chains.Findings] :
        [
            .. chains.Findings,
            new(StreamKeys.Ledger, Damage.Protection, "The trigger append_only, which refuses changes to events and samples, is disabled or gone."),
        ];
}

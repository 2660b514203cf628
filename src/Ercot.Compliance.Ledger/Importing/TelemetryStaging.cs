using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;
using Marten.Services;
using Npgsql;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>
/// The slow part of importing telemetry, done on all cores before the writer's lock: each day is checked, packed and measured, and its
/// blocks are staged. Under the lock, only the days that have changed since then are done again.
/// </summary>
internal sealed class TelemetryStaging(FactBatch batch, bool correcting, bool dryRun, Action<Headway>? progress) : Preparation
{
    /// <summary>The server stores the blocks of so many days while the next are made.</summary>
    private const int DaysAtOnce = 64;

    private readonly Guid id = BlockTable.NewStaging();
    private readonly List<Slot> slots = [.. batch.Resources.SelectMany(part => part.Days(), (part, day) => new Slot(part.Name, day))];
    private HashSet<string> staged = [];

    /// <summary>One transaction, so that an import that is killed meanwhile leaves nothing.</summary>
    public override async Task RunAsync(NpgsqlDataSource source, IDocumentStore store, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await using var session = store.QuerySession(SessionOptions.ForTransaction(transaction));
        LedgerSchema.RequireCurrent(await LedgerSchema.FormatAsync(connection, cancellation));
        await PlanAsync(session, slots, cancellation);
        await transaction.CommitAsync(cancellation);
        progress?.Invoke(new("Waiting for the ledger"));
    }

    /// <summary>Plans again each day that another writer has touched, or whose blocks have been swept away.</summary>
    /// <returns>Each Resource's days, in order.</returns>
    public async Task<ILookup<string, DayImport>> SettleAsync(Commit commit, CancellationToken cancellation)
    {
        var heads = await commit.Session.HeadsAsync([.. slots.Select(slot => slot.Plan.Stream)], cancellation);
        staged = await BlockTable.HoldAsync(commit.Session.Connection, id, cancellation);

        // The faults of a day that has changed may be gone with the change, and then the other days' blocks are needed after all.
        await PlanAsync(commit.Session, slots.FindAll(slot => heads[slot.Plan.Stream].Version != slot.Plan.Version), cancellation);
        var lacking = MayRecord ? slots.FindAll(slot => slot.Plan.Events.Exists(named => !staged.Contains(named.Sha256))) : [];
        await PlanAsync(commit.Session, lacking, cancellation);
        return slots.ToLookup(slot => slot.Resource, slot => slot.Plan);
    }

    /// <summary>Makes the staged blocks part of the ledger, if the commit is saved.</summary>
    public Task KeepAsync(Commit commit, CancellationToken cancellation) => staged.Count == 0 ? Task.CompletedTask : BlockTable.KeepAsync(
        commit.Session.Connection, id, [.. slots.SelectMany(slot => slot.Plan.Events, (_, named) => named.Sha256)], cancellation);

    public override async Task EndAsync(NpgsqlDataSource source)
    {
        try
        {
            await BlockTable.SweepAsync(source, id, CancellationToken.None);
        }
        catch (Exception error) when (error is NpgsqlException or DatabaseUnavailableException)
        {
            // The import's outcome stands, whatever it is. A later one finds the same blocks.
        }
    }

    /// <summary>Nothing is staged for an import that is sure to record nothing.</summary>
    private bool MayRecord => !dryRun && batch.Faults.Count == 0 && !slots.Exists(slot => slot.Plan?.Review.Faults.Count > 0);

    private async Task PlanAsync(IQuerySession session, List<Slot> days, CancellationToken cancellation)
    {
        using var turn = new SemaphoreSlim(1);
        var (total, done) = (days.Sum(slot => (long)slot.Given.Count), 0L);
        var cores = new ParallelOptions { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 8), CancellationToken = cancellation };
        List<SampleBlock>[] made = [];
        foreach (var chunk in days.Chunk(DaysAtOnce))
        {
            var plans = Array.ConvertAll(chunk, slot => slot.Plan = new(slot.Resource, slot.Given, Review.Apart(correcting)));
            var recorded = await session.EventsInAsync([.. plans.Select(plan => plan.Stream)], cancellation)
                .ToLookupAsync(row => row.Stream, row => row.Event, cancellationToken: cancellation);
            var copying = InTurnAsync(() => StageAsync(session.Connection, made, cancellation));
            var making = new List<SampleBlock>[chunk.Length];
            await Task.WhenAll(copying, Parallel.ForAsync(0, chunk.Length, cores, async (index, _) =>
            {
                List<LedgerEvent> events = [.. recorded[plans[index].Stream]];
                making[index] = await plans[index].PlanAsync(
                    events, () => InTurnAsync(() => SampleLog.BlocksAsync(session.Connection, events, cancellation)));
            }));
            (made, done) = (making, done + chunk.Sum(slot => (long)slot.Given.Count));
            progress?.Invoke(new("Checking samples", done, done, total));
        }

        await StageAsync(session.Connection, made, cancellation);

        // There is one connection for all.
        async Task<T> InTurnAsync<T>(Func<Task<T>> work)
        {
            await turn.WaitAsync(cancellation);
            try
            {
                return await work();
            }
            finally
            {
                turn.Release();
            }
        }
    }

    private async Task<int> StageAsync(NpgsqlConnection connection, List<SampleBlock>[] made, CancellationToken cancellation)
    {
        List<SampleBlock> blocks = MayRecord ? [.. made.SelectMany(day => day).Where(block => staged.Add(block.Sha256))] : [];
        if (blocks.Count > 0)
        {
            await BlockTable.StageAsync(connection, id, blocks, cancellation);
        }

        return blocks.Count;
    }

    private sealed record Slot(string Resource, GivenDay Given)
    {
        public DayImport Plan { get; set; } = null!;
    }
}

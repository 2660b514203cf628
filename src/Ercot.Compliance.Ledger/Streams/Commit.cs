using System.Text.Json;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Storage;
using Marten;

namespace Ercot.Compliance.Ledger.Streams;

/// <summary>
/// The one way to write: a transaction that holds the ledger's lock from before it reads until it has saved. So writers go
/// one at a time, each sees all before it, and recorded times rise in the order of commits. Left unsaved, it records nothing.
/// </summary>
internal sealed class Commit
{
    /// <summary>The actor of what the program does by itself.</summary>
    public const string ProgramActor = "ercot-compliance";

    // Whatever the server's default, a commit is on disk before it is acknowledged.
    private const string TakeLock = $"""
        select case current_setting('synchronous_commit') when 'off' then set_config('synchronous_commit', 'on', true) end,
            {Locks.WatchHolder}, pg_advisory_xact_lock($1)
        """;

    private readonly Dictionary<string, List<LedgerEvent>> pending = [];
    private bool isProjected = true;

    private Commit(IDocumentSession session, Stamp stamp) => (Session, Stamp) = (session, stamp);

    public IDocumentSession Session { get; }

    public Stamp Stamp { get; }

    public bool IsEmpty => pending.Count == 0;

    public static async Task<Commit> BeginAsync(IDocumentSession session, string actor, string? reason, CancellationToken cancellation)
    {
        var (commit, format) = await BeginInAnyFormatAsync(session, actor, reason, cancellation);
        LedgerSchema.RequireCurrent(format);
        return commit;
    }

    public static async Task<(Commit Commit, int Format)> BeginInAnyFormatAsync(
        IDocumentSession session, string actor, string? reason, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        await session.Connection.ExecuteAsync(TakeLock, [Locks.Writing], cancellation);
        var format = await LedgerSchema.FormatAsync(session.Connection, cancellation);

        // The database's clock, since it is the one that every writer and reader shares.
        var last = await session.Connection.LastCommitAsync(cancellation);
        var now = await session.Connection.NowAsync(cancellation);
        var recordedAt = Instant.Max(now, last.RecordedAt + Duration.FromNanoseconds(1000));
        return (new(session, new(last.Commit + 1, recordedAt, actor, reason)), format);
    }

    /// <summary>Gives the event as it will be stored.</summary>
    public LedgerEvent Append(string stream, LedgerEvent @event)
    {
        if (!pending.TryGetValue(stream, out var events))
        {
            pending[stream] = events = [];
        }

        isProjected &= !IsOfResource(stream);
        events.Add(@event with { Stamp = Stamp });
        return events[^1];
    }

    /// <summary>The events for each Resource, which the caller undertakes to project.</summary>
    public List<KeyValuePair<string, List<LedgerEvent>>> TakeForProjection()
    {
        isProjected = true;
        return [.. pending.Where(stream => IsOfResource(stream.Key))];
    }

    public Task SaveAsync(string action, CancellationToken cancellation) => SaveAsync(action, [], cancellation);

    public async Task SaveAsync(string action, IReadOnlyList<SourceFile> files, CancellationToken cancellation)
    {
        if (!isProjected)
        {
            throw new InvalidOperationException("A Resource has events that its projection has not been given.");
        }

        var names = Session.DocumentStore.Options.Events.AllKnownEventTypes().ToDictionary(type => type.EventType, type => type.EventTypeName);
        var heads = await Session.HeadsAsync([StreamKeys.Ledger, .. pending.Keys], cancellation);
        var chains = pending.AsParallel().AsOrdered().Select(stream => Chain(heads[stream.Key], stream.Value, names)).ToList();
        var closing = new Committed(action, files, [.. chains.Select(chain => chain[^1].Head)]) { Stamp = Stamp };
        foreach (var chain in chains.Append(Chain(heads[StreamKeys.Ledger], [closing], names)))
        {
            // The expected version makes a commit fail if anything has written past the lock.
            var appended = Session.Events.Append(chain[^1].Head.Stream, chain[^1].Head.Version, chain.Select(link => link.Event));
            foreach (var (stored, link) in appended.Events.Zip(chain))
            {
                stored.SetHeader(HashChain.Header, link.Head.Hash);
            }
        }

        await Session.SaveChangesAsync(cancellation);
    }

    private static bool IsOfResource(string stream) => stream.StartsWith(StreamKeys.ResourcePrefix, StringComparison.Ordinal);

    private static List<(LedgerEvent Event, StreamHead Head)> Chain(
        StreamHead head, List<LedgerEvent> events, Dictionary<Type, string> names) => events.ConvertAll(@event =>
    {
        using var data = JsonSerializer.SerializeToDocument(@event, @event.GetType(), StoredJson.Options);
        head = HashChain.Next(head, names[@event.GetType()], data.RootElement);
        return (@event, head);
    });
}

using System.Data;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Streams;
using Marten;
using Marten.Services;
using Npgsql;

namespace Ercot.Compliance.Ledger.Queries;

/// <summary>A registered Resource with its folded stream.</summary>
internal sealed record TrackedResource(Resource Resource, ResourceDocument Document);

/// <summary>
/// The ledger at one position, under one rulebook, in one snapshot of the database. The present is read from the
/// projections; the past and a what-if are replayed from the events.
/// </summary>
internal sealed class LedgerView : IAsyncDisposable
{
    private readonly NpgsqlConnection connection;
    private readonly IDisposable? place;
    private List<TrackedResource>? all;

    private LedgerView(NpgsqlConnection connection, IQuerySession session, IDisposable? place) =>
        (this.connection, Session, this.place) = (connection, session, place);

    public IQuerySession Session { get; }

    /// <summary>The last commit seen.</summary>
    public long Position { get; private init; }

    public Instant? KnownAt { get; private init; }

    public required Rulebook Rulebook { get; init; }

    public bool IsWhatIf { get; private init; }

    private bool IsPast { get; init; }

    /// <param name="readers">Where to wait for a turn, which lasts as long as the view.</param>
    public static async Task<LedgerView> OpenAsync(
        Database database, Instant? knownAt, Rulebook? whatIf, CancellationToken cancellation, Turnstile? readers = null)
    {
        if (knownAt is { } instant && !await IsSettledAsync(database.Source, instant, cancellation))
        {
            await database.Source.UntilNoWriterAsync(cancellation);
        }

        var place = readers is null ? null : await readers.EnterAsync(cancellation);
        NpgsqlConnection? connection = null;
        try
        {
            connection = await database.Source.OpenConnectionAsync(cancellation);
            var transaction = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
            var session = database.Store.QuerySession(SessionOptions.ForTransaction(transaction));
            LedgerSchema.RequireCurrent(await LedgerSchema.FormatAsync(connection, cancellation));
            var last = await connection.LastCommitAsync(cancellation);
            var position = knownAt is { } at && at < last.RecordedAt
                ? (await connection.LastCommitByAsync(at, cancellation)).Commit
                : last.Commit;
            return new(connection, session, place)
            {
                Position = position,
                KnownAt = knownAt,
                Rulebook = whatIf ?? await session.RulebookAsync(position, cancellation),
                IsWhatIf = whatIf is not null,
                IsPast = position < last.Commit,
            };
        }
        catch
        {
            await using var unused = connection;
            place?.Dispose();
            throw;
        }
    }

    /// <summary>The Resource that the question names, or else all, in order of name. An unknown Resource or QSE is refused.</summary>
    public async Task<List<TrackedResource>> ResourcesAsync(Question question, CancellationToken cancellation)
    {
        if (question.Resource is { } name)
        {
            return await LoadAsync([StreamKeys.Resource(name.Replace('\0', ' '))], Rulebook, cancellation) is [var found]
                ? [found]
                : throw ResourceReads.Unknown(name, (await AllAsync(cancellation)).Select(tracked => tracked.Resource.Name));
        }

        var resources = await AllAsync(cancellation);
        if (question.Qse is not { } qse)
        {
            return resources;
        }

        return resources.FindAll(tracked => tracked.Resource.PeriodsUnder(qse).Any()) is { Count: > 0 } represented
            ? represented
            : throw new NotFoundException(new Message($"No Resource has had the QSE {qse}.")
                .Suggesting(qse, resources.Select(tracked => tracked.Resource.QseAtEndOf(question.AsOf))));
    }

    /// <summary>A warning if this release has rules that the ledger's copy of its rulebook lacks.</summary>
    public async Task<string?> NewerRulesAsync(CancellationToken cancellation) =>
        IsWhatIf || IsPast ? null : (await Session.AdoptionsAsync(Position, cancellation))[^1].NewerRules();

    /// <summary>The same Resources under another rulebook.</summary>
    public Task<List<TrackedResource>> UnderAsync(Rulebook rulebook, IEnumerable<TrackedResource> resources, CancellationToken cancellation) =>
        LoadAsync([.. resources.Select(tracked => tracked.Document.Id)], rulebook, cancellation);

    public async Task<List<NoticeBook>> BooksAsync(IReadOnlyList<string> streams, CancellationToken cancellation) => IsPast
        ? await streams.ToAsyncEnumerable()
            .Select(async (stream, token) => await Session.ReplayBookAsync(stream, Position, token)).ToListAsync(cancellation)
        : [.. (await Session.BooksAsync(streams, cancellation)).Values];

    public async ValueTask DisposeAsync()
    {
        using (place)
        {
            await Session.DisposeAsync();
            await connection.DisposeAsync();
        }
    }

    /// <summary>
    /// Whether the answer for an instant is final. If not, it will be once the lock has been free: a writer takes its time only when it
    /// holds the lock, so after that no commit can still appear with a time that has passed.
    /// </summary>
    private static async Task<bool> IsSettledAsync(NpgsqlDataSource source, Instant knownAt, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        if (knownAt <= (await connection.LastCommitAsync(cancellation)).RecordedAt)
        {
            return true;
        }

        return knownAt < await connection.NowAsync(cancellation)
            ? false
            : throw new RefusedException($"{knownAt.Iso()} has not passed yet, so what was known then is not settled.");
    }

    private async Task<List<TrackedResource>> AllAsync(CancellationToken cancellation) =>
        all ??= await LoadAsync(await Session.StreamsAsync(StreamKeys.ResourcePrefix, cancellation), Rulebook, cancellation);

    private async Task<List<TrackedResource>> LoadAsync(List<string> streams, Rulebook rulebook, CancellationToken cancellation)
    {
        IEnumerable<ResourceDocument> documents = IsPast || IsWhatIf || !ReferenceEquals(rulebook, Rulebook)
            ? await streams.ToAsyncEnumerable()
                .Select(async (stream, token) => await Session.ReplayAsync(stream, Position, rulebook, token)).ToListAsync(cancellation)
            : (await Session.DocumentsAsync(streams, cancellation)).Values;
        return
        [
            .. from document in documents.OrderBy(document => document.Id, StringComparer.Ordinal)
               let resource = Resource.From(document.Record, rulebook)
               where resource is not null
               select new TrackedResource(resource, document),
        ];
    }
}

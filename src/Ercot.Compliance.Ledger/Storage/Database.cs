using Ercot.Compliance.Ledger.Embedded;
using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Where a ledger is.</summary>
/// <param name="DataFolder">Holds the embedded database, and the notices written as files.</param>
/// <param name="Server">An existing PostgreSQL server to use instead of the embedded one.</param>
internal sealed record LedgerPlace(string DataFolder, string? Server = null)
{
    public string? PostgresBinaries { get; init; } =
        Environment.GetEnvironmentVariable(Embedded.PostgresBinaries.Variable) is { Length: > 0 } choice ? choice : null;

    /// <summary>How long to wait for a server that does not answer.</summary>
    public Duration Patience { get; init; } = Duration.FromSeconds(10);
}

/// <summary>An open ledger. Queries need only this; commands also need a <see cref="Commands.LedgerHost"/>.</summary>
internal sealed class Database : IAsyncDisposable
{
    private readonly EmbeddedServer? embedded;
    private readonly Lazy<IDocumentStore> store;

    private Database(LedgerPlace place, EmbeddedServer? embedded, NpgsqlDataSource source)
    {
        (Place, this.embedded, Source) = (place, embedded, source);
        store = new(() => new DocumentStore(LedgerStore.Options(source)));
    }

    public LedgerPlace Place { get; }

    public NpgsqlDataSource Source { get; }

    public IDocumentStore Store => store.Value;

    /// <summary>It had an earlier format when it was opened. Until it is upgraded, queries and commands refuse it.</summary>
    public bool IsOfEarlierFormat { get; private set; }

    public static async Task<Database> OpenAsync(LedgerPlace place, CancellationToken cancellation)
    {
        var embedded = place.Server is null ? EmbeddedServer.Join(place.DataFolder, place.PostgresBinaries) : null;
        try
        {
            var source = await Connections.OpenAsync(place.Server ?? embedded!.ConnectionString, place.Patience, cancellation);
            var database = new Database(place, embedded, source);
            database.IsOfEarlierFormat = await LedgerSchema.EnsureAsync(source, database.store, cancellation) < LedgerSchema.Format;
            return database;
        }
        catch
        {
            embedded?.Dispose();
            throw;
        }
    }

    /// <summary>Ends when the embedded server has died. Any other may come back.</summary>
    public Task UntilLostAsync(CancellationToken cancellation) =>
        embedded?.UntilDeadAsync(cancellation) ?? Task.Delay(Timeout.Infinite, cancellation);

    public async ValueTask DisposeAsync()
    {
        try
        {
            if (store.IsValueCreated)
            {
                await store.Value.DisposeAsync();
            }

            await Source.DisposeAsync();
        }
        finally
        {
            embedded?.Dispose();
        }
    }
}

using Marten;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Where a ledger is.</summary>
/// <param name="DataFolder">Holds the embedded database, and the notices written as files.</param>
/// <param name="Server">An existing PostgreSQL server to use instead of the embedded one.</param>
internal sealed record LedgerPlace(string DataFolder, string? Server = null)
{
    /// <summary>A bin folder to use instead of searching, or <c>bundled</c>.</summary>
    public const string PostgresVariable = "ERCOT_COMPLIANCE_POSTGRES";

    public string? PostgresBinaries { get; init; } =
        Environment.GetEnvironmentVariable(PostgresVariable) is { Length: > 0 } choice ? choice : null;

    /// <summary>How long to wait for a server that does not answer.</summary>
    public Duration Patience { get; init; } = Duration.FromSeconds(10);
}

/// <summary>An open ledger. Queries need only this; commands also need a host.</summary>
internal sealed class Database(LedgerPlace place, NpgsqlDataSource source, Lazy<IDocumentStore> store, IDisposable? embedded) : IAsyncDisposable
{
    public LedgerPlace Place => place;

    public NpgsqlDataSource Source => source;

    public IDocumentStore Store => store.Value;

    /// <summary>It had an earlier format when it was opened. Until it is upgraded, queries and commands refuse it.</summary>
    public bool IsOfEarlierFormat { get; set; }

    /// <summary>Ends when the embedded server has died. Any other may come back.</summary>
    public Func<CancellationToken, Task> UntilLostAsync { get; init; } = Never;

    public static Task Never(CancellationToken cancellation) => Task.Delay(Timeout.Infinite, cancellation);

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

using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>What a pooler such as PgBouncer needs of us. In session mode each of our connections, idle or not, takes one of its own.</summary>
internal static class Pooler
{
    /// <summary>PgBouncer has 20 by default, which leaves room for two nodes and a few commands.</summary>
    public const int Connections = 8;

    public const string Advice =
        "If a pooler such as PgBouncer is in between, it has no connection to spare: raise its default_pool_size, or lower maximum_pool_size "
        + "in the address of each node.";

    private const int PatienceSeconds = 5;

    /// <summary>A pooler greets each client with a process id of its own making.</summary>
    public static async Task<bool> IsInBetweenAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        await BackendOfAsync(connection, cancellation) != connection.ProcessID;

    /// <summary>A pooler that is full still lets a client in, and then holds its first statement for minutes.</summary>
    public static NpgsqlDataSource SourceFor(NpgsqlConnectionStringBuilder settings)
    {
        var builder = new NpgsqlDataSourceBuilder(settings.ConnectionString);
        var own = builder.ConnectionStringBuilder;
        own.ConnectionIdleLifetime = own.ConnectionPruningInterval;
        return builder.UsePhysicalConnectionInitializer(connection => GreetAsync(connection).GetAwaiter().GetResult(), GreetAsync).Build();
    }

    /// <summary>Wolverine's leader holds a lock from one transaction to the next, and look-ups stay prepared.</summary>
    public static async Task RequireSessionModeAsync(NpgsqlDataSource source, CancellationToken cancellation)
    {
        await using var one = await source.OpenConnectionAsync(cancellation);
        await using var other = await source.OpenConnectionAsync(cancellation);
        var first = await BackendOfAsync(one, cancellation);

        // While the other client holds a backend, the first is given another, unless it has one to itself.
        await using var transaction = await other.BeginTransactionAsync(cancellation);
        if (await BackendOfAsync(other, cancellation) == first || await BackendOfAsync(one, cancellation) != first)
        {
            throw new DatabaseUnavailableException(
                "The database is reached through a pooler that shares its connections, and serve needs them to itself. "
                + "In PgBouncer, set pool_mode = session; or connect directly.");
        }
    }

    private static Task<int> BackendOfAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.ScalarAsync<int>("select pg_backend_pid()", [], cancellation);

    private static async Task GreetAsync(NpgsqlConnection connection)
    {
        await using var command = new NpgsqlCommand("select", connection) { CommandTimeout = PatienceSeconds };
        try
        {
            await command.ExecuteNonQueryAsync().ConfigureAwait(false);
        }
        catch (NpgsqlException error)
        {
            throw new DatabaseUnavailableException($"The database took a connection and did not answer on it ({error.Message}). {Advice}");
        }
    }
}

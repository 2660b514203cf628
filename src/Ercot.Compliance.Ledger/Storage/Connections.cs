using Npgsql;
using Polly;
using Polly.Retry;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Reaches a PostgreSQL server, waiting a while for one that is starting.</summary>
internal static class Connections
{
    /// <summary>A large import is a single command.</summary>
    public const int CommandTimeoutSeconds = 3600;

    /// <summary>Npgsql's own 100 are all that a server has by default.</summary>
    private const int UsualPoolSize = 20;

    public static async Task<NpgsqlDataSource> OpenAsync(string address, Duration patience, CancellationToken cancellation)
    {
        var settings = WithOurDefaults(ServerAddress.Parse(address));
        var isSized = settings.ShouldSerialize("Maximum Pool Size");
        settings.MaxPoolSize = isSized ? settings.MaxPoolSize : Math.Max(UsualPoolSize, settings.MinPoolSize);
        var source = NpgsqlDataSource.Create(settings);
        try
        {
            if (!await Waiting(patience).ExecuteAsync(async token => await IsPooledAsync(source, token), cancellation))
            {
                return source;
            }
        }
        catch (Exception error) when (error is NpgsqlException or System.Net.Sockets.SocketException or TimeoutException)
        {
            await source.DisposeAsync();
            var cause = error.GetBaseException();
            var advice = cause is TimeoutException ? $". {Pooler.Advice}" : "";
            throw new DatabaseUnavailableException($"PostgreSQL at {settings.Host}:{settings.Port} is unavailable: {cause.Message}{advice}");
        }

        await source.DisposeAsync();
        settings.MaxPoolSize = isSized ? settings.MaxPoolSize : Math.Max(Pooler.Connections, settings.MinPoolSize);
        return Pooler.SourceFor(settings);
    }

    public static int PoolSize(this NpgsqlDataSource source) => new NpgsqlConnectionStringBuilder(source.ConnectionString).MaxPoolSize;

    private static async Task<bool> IsPooledAsync(NpgsqlDataSource source, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        return await Pooler.IsInBetweenAsync(connection, cancellation);
    }

    private static NpgsqlConnectionStringBuilder WithOurDefaults(NpgsqlConnectionStringBuilder settings)
    {
        settings.CommandTimeout = CommandTimeoutSeconds;

        // With so long a timeout, only these show that the server's machine has vanished.
        settings.TcpKeepAlive = true;
        settings.TcpKeepAliveTime = settings.TcpKeepAliveTime == 0 ? 30 : settings.TcpKeepAliveTime;
        settings.TcpKeepAliveInterval = settings.TcpKeepAliveInterval == 0 ? 5 : settings.TcpKeepAliveInterval;
        settings.ApplicationName ??= "ercot-compliance";
        return settings;
    }

    private static ResiliencePipeline Waiting(Duration patience)
    {
        var deadline = TimeProvider.System.GetUtcNow() + patience.ToTimeSpan();
        return new ResiliencePipelineBuilder().AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = attempt =>
                ValueTask.FromResult(
                    attempt.Outcome.Exception is NpgsqlException { IsTransient: true } && TimeProvider.System.GetUtcNow() < deadline),
            MaxRetryAttempts = int.MaxValue,
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromMilliseconds(50),
            MaxDelay = TimeSpan.FromSeconds(1),
        }).Build();
    }
}

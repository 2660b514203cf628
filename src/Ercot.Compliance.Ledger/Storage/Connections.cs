using Npgsql;
using Polly;
using Polly.Retry;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Reaches a PostgreSQL server, waiting a while for one that is starting.</summary>
internal static class Connections
{
    /// <summary>A large import, or a wait behind one, is a single command.</summary>
    public const int CommandTimeoutSeconds = 3600;

    public static async Task<NpgsqlDataSource> OpenAsync(string address, Duration patience, CancellationToken cancellation)
    {
        var settings = Parse(address);
        var source = NpgsqlDataSource.Create(settings);
        var deadline = TimeProvider.System.GetUtcNow() + patience.ToTimeSpan();
        var waiting = new ResiliencePipelineBuilder().AddRetry(new RetryStrategyOptions
        {
            ShouldHandle = attempt =>
                ValueTask.FromResult(
                    attempt.Outcome.Exception is NpgsqlException { IsTransient: true } && TimeProvider.System.GetUtcNow() < deadline),
            MaxRetryAttempts = int.MaxValue,
            BackoffType = DelayBackoffType.Exponential,
            Delay = TimeSpan.FromMilliseconds(50),
            MaxDelay = TimeSpan.FromSeconds(1),
        }).Build();

        try
        {
            await waiting.ExecuteAsync(async token => await (await source.OpenConnectionAsync(token)).DisposeAsync(), cancellation);
            return source;
        }
        catch (Exception error) when (error is NpgsqlException or System.Net.Sockets.SocketException)
        {
            await source.DisposeAsync();
            throw new DatabaseUnavailableException(
                $"PostgreSQL at {settings.Host}:{settings.Port} is unavailable: {error.GetBaseException().Message}");
        }
    }

    /// <summary>Takes <c>postgres://user:password@host:port/database</c> or Npgsql's <c>Host=…;Database=…</c>.</summary>
    private static NpgsqlConnectionStringBuilder Parse(string address)
    {
        try
        {
            var settings = address.StartsWith("postgres://", StringComparison.Ordinal) || address.StartsWith(
                "postgresql://", StringComparison.Ordinal)
                ? FromUrl(new Uri(address))
                : new NpgsqlConnectionStringBuilder(address);
            settings.CommandTimeout = CommandTimeoutSeconds;

            // With so long a timeout, only these show that the server's machine has vanished.
            if (settings.TcpKeepAliveTime == 0)
            {
                (settings.TcpKeepAlive, settings.TcpKeepAliveTime, settings.TcpKeepAliveInterval) = (true, 30, 5);
            }

            settings.ApplicationName ??= "ercot-compliance";
            return string.IsNullOrEmpty(settings.Host) ? throw new FormatException() : settings;
        }
        catch (Exception error) when (error is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The address is not repeated, since it may hold a password.
            throw new DatabaseUnavailableException(
                "The database address is not understood. Expected postgres://user:password@host:5432/database or Host=…;Username=…;Database=….");
        }
    }

    private static NpgsqlConnectionStringBuilder FromUrl(Uri url)
    {
        var user = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
        var settings = new NpgsqlConnectionStringBuilder
        {
            Host = url.IdnHost,
            Port = url.Port > 0 ? url.Port : NpgsqlConnection.DefaultPort,
            Username = user[0] == "" ? null : user[0],
            Password = user.ElementAtOrDefault(1),
            Database = Uri.UnescapeDataString(url.AbsolutePath.TrimStart('/')),
        };
        foreach (var pair in url.Query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries).Select(part => part.Split('=', 2)))
        {
            var value = Uri.UnescapeDataString(pair.ElementAtOrDefault(1) ?? "");
            settings[pair[0].Replace('_', ' ')] = pair[0] == "sslmode" ? value.Replace("-", "") : value;
        }

        return settings;
    }
}

using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

[assembly: AssemblyFixture(typeof(Ercot.Compliance.Tests.Harness.TestServer))]

namespace Ercot.Compliance.Tests.Harness;

/// <summary>One real PostgreSQL for the whole run, started as the program starts its own. Each test gets a database in it.</summary>
public sealed class TestServer : IDisposable
{
    private static readonly Lazy<(ScratchFolder Folder, EmbeddedServer Server)> Shared = new(() =>
    {
        var folder = new ScratchFolder();
        return (folder, EmbeddedServer.Join(folder.Path, new LedgerPlace(folder.Path).PostgresBinaries));
    });

    /// <summary>The connection string of a new, empty database.</summary>
    public static async Task<string> NewDatabaseAsync(string options = "")
    {
        var settings = new NpgsqlConnectionStringBuilder(Shared.Value.Server.ConnectionString) { Pooling = false };
        var name = $"test_{Guid.NewGuid():N}";
        await using var connection = new NpgsqlConnection(settings.ConnectionString);
        await connection.OpenAsync(Given.Cancellation);
        await connection.ExecuteAsync($"create database {name} {options}", [], Given.Cancellation);
        (settings.Database, settings.Pooling) = (name, true);
        return settings.ConnectionString;
    }

    public void Dispose()
    {
        if (Shared.IsValueCreated)
        {
            Shared.Value.Server.Dispose();
            Shared.Value.Folder.Dispose();
        }
    }
}

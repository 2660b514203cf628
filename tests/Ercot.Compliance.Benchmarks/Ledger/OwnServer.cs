using Ercot.Compliance.Ledger.Embedded;
using Npgsql;

namespace Ercot.Compliance.Benchmarks.Ledger;

/// <summary>A connection to the embedded database of a data folder, which stays up until this is disposed.</summary>
internal sealed class OwnServer : IDisposable
{
    private readonly EmbeddedServer server;

    public OwnServer(string data)
    {
        server = EmbeddedServer.Join(data, null);
        Connection = new(server.ConnectionString + ";Pooling=false;Command Timeout=0");
        Connection.Open();
    }

    public NpgsqlConnection Connection { get; }

    /// <summary>Tables and indexes, without the write-ahead log.</summary>
    public static long DatabaseBytes(string data)
    {
        using var own = new OwnServer(data);
        using var size = new NpgsqlCommand("select pg_database_size(current_database())", own.Connection);
        return (long)size.ExecuteScalar()!;
    }

    public void Dispose()
    {
        Connection.Dispose();
        server.Dispose();
    }
}

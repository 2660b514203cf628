using System.IO.Compression;
using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Tests.Harness;

/// <summary>A database that the first release wrote under a rulebook, and what it answered. ops/freeze made the files.</summary>
internal sealed class WrittenLedger(string rulebook)
{
    public string this[string file] => Path.Combine(AppContext.BaseDirectory, "Formats", "Written1", rulebook, file);

    /// <param name="emptyDatabase">A connection string.</param>
    public async Task LoadAsync(string emptyDatabase, CancellationToken cancellation)
    {
        using var dump = new StreamReader(new GZipStream(File.OpenRead(this["database.sql.gz"]), CompressionMode.Decompress));
        await using var connection = new NpgsqlConnection(new NpgsqlConnectionStringBuilder(emptyDatabase) { Pooling = false }.ConnectionString);
        await connection.OpenAsync(cancellation);
        await connection.ExecuteAsync(await dump.ReadToEndAsync(cancellation), [], cancellation);
    }
}

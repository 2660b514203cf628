using Ercot.Compliance.Ledger.Storage;
using Npgsql;

namespace Ercot.Compliance.Web.Access;

/// <summary><see cref="Sql"/> for one statement, on a connection of its own.</summary>
internal static class PooledSql
{
    public static async Task<List<T>> RowsAsync<T>(
        this NpgsqlDataSource source, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        return await connection.RowsAsync(sql, Array.ConvertAll(values, value => value ?? DBNull.Value), read, cancellation)
            .ToListAsync(cancellation);
    }

    /// <summary>For a look-up that every request makes: each connection plans it once.</summary>
    public static async Task<T?> LookUpAsync<T>(
        this NpgsqlDataSource source, string sql, object key, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await using var command = new NpgsqlCommand(sql, connection) { Parameters = { new() { Value = key } } };
        await command.PrepareAsync(cancellation);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        return await reader.ReadAsync(cancellation) ? read(reader) : default;
    }

    public static Task ExecuteAsync(this NpgsqlDataSource source, string sql, object?[] values, CancellationToken cancellation) =>
        source.RowsAsync(sql, values, _ => 0, cancellation);

    public static Instant? InstantAt(this NpgsqlDataReader row, int column) =>
        row.IsDBNull(column) ? null : Instant.FromUnixTimeSeconds(row.GetFieldValue<DateTimeOffset>(column).ToUnixTimeSeconds());
}

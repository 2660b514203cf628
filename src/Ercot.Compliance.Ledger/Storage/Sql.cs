using System.Runtime.CompilerServices;
using Npgsql;

namespace Ercot.Compliance.Ledger.Storage;

/// <summary>Plain SQL with positional parameters, for what Marten has no call for. On a data source, a statement borrows a connection.</summary>
internal static class Sql
{
    /// <returns>The rows that it changed.</returns>
    public static async Task<int> ExecuteAsync(this NpgsqlConnection connection, string sql, object?[] values, CancellationToken cancellation)
    {
        await using var command = Command(connection, sql, values);
        return await command.ExecuteNonQueryAsync(cancellation);
    }

    /// <summary>The first value of the first row; the default when there is none or it is null.</summary>
    public static async Task<T?> ScalarAsync<T>(this NpgsqlConnection connection, string sql, object?[] values, CancellationToken cancellation)
    {
        await using var command = Command(connection, sql, values);
        return await command.ExecuteScalarAsync(cancellation) is T value ? value : default;
    }

    public static async IAsyncEnumerable<T> RowsAsync<T>(
        this NpgsqlConnection connection, string sql, object?[] values, Func<NpgsqlDataReader, T> read,
        [EnumeratorCancellation] CancellationToken cancellation)
    {
        await using var command = Command(connection, sql, values);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        while (await reader.ReadAsync(cancellation))
        {
            yield return read(reader);
        }
    }

    public static async Task ExecuteAsync(this NpgsqlDataSource source, string sql, object?[] values, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await connection.ExecuteAsync(sql, values, cancellation);
    }

    public static async Task<List<T>> RowsAsync<T>(
        this NpgsqlDataSource source, string sql, object?[] values, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        return await connection.RowsAsync(sql, values, read, cancellation).ToListAsync(cancellation);
    }

    /// <summary>The first row of a look-up that every request makes: each connection plans it once.</summary>
    public static async Task<T?> LookUpAsync<T>(
        this NpgsqlDataSource source, string sql, object key, Func<NpgsqlDataReader, T> read, CancellationToken cancellation)
    {
        await using var connection = await source.OpenConnectionAsync(cancellation);
        await using var command = Command(connection, sql, [key]);
        await command.PrepareAsync(cancellation);
        await using var reader = await command.ExecuteReaderAsync(cancellation);
        return await reader.ReadAsync(cancellation) ? read(reader) : default;
    }

    /// <summary>To the second.</summary>
    public static Instant? InstantAt(this NpgsqlDataReader row, int column) =>
        row.IsDBNull(column) ? null : Instant.FromUnixTimeSeconds(row.GetFieldValue<DateTimeOffset>(column).ToUnixTimeSeconds());

    private static NpgsqlCommand Command(NpgsqlConnection connection, string sql, object?[] values)
    {
        var command = new NpgsqlCommand(sql, connection);
        foreach (var value in values)
        {
            command.Parameters.Add(new() { Value = value ?? DBNull.Value });
        }

        return command;
    }
}

using DuckDB.NET.Data;

namespace Ercot.Compliance.Benchmarks.Telemetry;

/// <summary>The same rows and their five-minute means in a DuckDB file. It is told the layout, and looks for no repeats or conflicts.</summary>
internal static class DuckDbLoad
{
    public const string Command = "duckdb-load";

    public static void Run(string telemetry, string database)
    {
        using var connection = new DuckDBConnection($"DataSource={database};threads=2");
        connection.Open();
        using var load = connection.CreateCommand();
        load.CommandText = $$"""
            create table samples as from read_csv('{{telemetry}}', header = true, auto_detect = false, columns = {
                resource: 'varchar', timestamp: 'timestamp', expected_mw: 'decimal(12, 3)', actual_mw: 'decimal(12, 3)', regulating: 'varchar'});
            create table intervals as
            select resource, time_bucket(interval 5 minutes, timestamp) as start, avg(expected_mw) as set_point_mw, avg(actual_mw) as actual_mw
            from samples group by all;
            checkpoint
            """;
        load.ExecuteNonQuery();
    }
}

using DuckDB.NET.Data;

namespace Ercot.Compliance.Benchmarks.Scoring;

/// <summary>The same means in DuckDB, on its best terms: it is told the layout, sums doubles, and looks for no repeats or conflicts.</summary>
internal static class DuckDbScores
{
    public const string Command = "duckdb-score";

    public static void Write(string telemetry, Stream output)
    {
        using var connection = new DuckDBConnection("DataSource=:memory:;threads=2");
        connection.Open();
        using var query = connection.CreateCommand();
        query.CommandText = """
            with minutes as (
                select resource, date_trunc('minute', timestamp) as minute, avg(actual_mw - expected_mw) as mean
                from read_csv($1, header = true, auto_detect = false, columns = {
                    resource: 'varchar', timestamp: 'timestamp', expected_mw: 'double', actual_mw: 'double', regulating: 'varchar'})
                where regulating = 'Y'
                group by all),
            hours as (select resource, date_trunc('hour', minute) as hour, avg(mean) as mean from minutes group by all)
            select concat_ws(',', resource, hour::date, hour(hour) + 1, 'N', mean) from hours order by resource, hour
            """;
        query.Parameters.Add(new DuckDBParameter(telemetry));
        using var rows = query.ExecuteReader();
        using var writer = new StreamWriter(output);
        writer.WriteLine("resource,operating_day,hour_ending,repeated_hour,difference_mw");
        while (rows.Read())
        {
            writer.WriteLine(rows.GetString(0));
        }
    }
}

using System.Text.Json;
using Ercot.Compliance.Domain.Serialization;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Reports;

/// <summary>Writes more records than fit in memory, as json, csv or parquet.</summary>
internal static class RecordFile
{
    public const string Parquet = "parquet", ParquetMediaType = "application/vnd.apache.parquet";

    public static Task WriteAsync<T>(string format, Stream output, IAsyncEnumerable<List<T>> groups, CancellationToken cancellation)
        where T : notnull =>
        format == Parquet ? ParquetTable.WriteAsync(output, groups, cancellation)
        : format == Format.Csv.Name() ? CsvTable.WriteAsync(output, groups, cancellation)
        : JsonSerializer.SerializeAsync(output, groups.SelectMany(rows => rows), Json.Output, cancellation);
}

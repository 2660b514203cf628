using System.Text.Json;
using Parquet;
using Parquet.Schema;

namespace Ercot.Compliance.Reports;

/// <summary>Writes records as Parquet, with a column for each property. Figures stay exact decimals, and instants are in UTC.</summary>
internal static class ParquetTable
{
    private const int Digits = 28;
    private const int Places = 12;

    /// <param name="groups">Each becomes a row group.</param>
    public static async Task WriteAsync<T>(Stream output, IAsyncEnumerable<List<T>> groups, CancellationToken cancellation)
    {
        var columns = typeof(T).GetProperties().OrderBy(property => property.MetadataToken)
            .Select(property => (property, Field: FieldOf(property.Name, property.PropertyType))).ToList();
        await using var writer =
            await ParquetWriter.CreateAsync(new(columns.Select(column => column.Field)), output, cancellationToken: cancellation);
        await foreach (var rows in groups.Where(rows => rows.Count > 0).WithCancellation(cancellation))
        {
            using var group = writer.CreateRowGroup();
            foreach (var (property, field) in columns)
            {
                var cells = rows.Select(row => property.GetValue(row));
                await (field is DateTimeDataField ? Write(cells.Select(cell => ((Instant?)cell)?.ToDateTimeUtc()))
                    : field is DecimalDataField ? Write(cells.Cast<decimal?>())
                    : field.ClrType == typeof(bool) ? Write(cells.Cast<bool?>())
                    : field.ClrType == typeof(int) ? Write(cells.Cast<int?>())
                    : group.WriteAsync(field, cells.Cast<string?>().ToList()));

                Task Write<TCell>(IEnumerable<TCell?> values) where TCell : struct =>
                    group.WriteAsync(field, new ReadOnlyMemory<TCell?>([.. values]), cancellationToken: cancellation);
            }
        }
    }

    private static DataField FieldOf(string property, Type type) =>
        (JsonNamingPolicy.SnakeCaseLower.ConvertName(property), Nullable.GetUnderlyingType(type) ?? type) switch
        {
            var (name, of) when of == typeof(Instant) =>
                new DateTimeDataField(name, DateTimeFormat.Timestamp, isAdjustedToUTC: true, DateTimeTimeUnit.Millis, isNullable: true),
            var (name, of) when of == typeof(decimal) => new DecimalDataField(name, Digits, Places, isNullable: true),
            var (name, of) => new DataField(name, of, isNullable: true),
        };
}

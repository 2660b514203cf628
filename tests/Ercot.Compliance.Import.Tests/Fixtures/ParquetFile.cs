using Parquet;
using Parquet.Schema;

namespace Ercot.Compliance.Import.Tests.Fixtures;

internal static class ParquetFile
{
    /// <summary>A wide file of the tags SP and MW, in row groups of two rows.</summary>
    public static async Task<byte[]> WideAsync(bool isUtc, params (DateTime At, double? SetPoint, float? Output)[] rows)
    {
        var time = new DateTimeDataField("time", DateTimeFormat.Timestamp, isUtc, DateTimeTimeUnit.Micros);
        var (setPoint, output) = (new DataField<double?>("SP"), new DataField<float?>("MW"));
        using var file = new MemoryStream();
        await using (var writer = await ParquetWriter.CreateAsync(new(time, setPoint, output), file))
        {
            foreach (var some in rows.Chunk(2))
            {
                using var group = writer.CreateRowGroup();
                await group.WriteAsync(time, new ReadOnlyMemory<DateTime>([.. some.Select(row => row.At)]));
                await group.WriteAsync(setPoint, new ReadOnlyMemory<double?>([.. some.Select(row => row.SetPoint)]));
                await group.WriteAsync(output, new ReadOnlyMemory<float?>([.. some.Select(row => row.Output)]));
            }
        }

        return file.ToArray();
    }
}

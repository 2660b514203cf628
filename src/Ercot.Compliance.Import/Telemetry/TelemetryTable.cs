using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Telemetry;

internal sealed class TelemetryTable()
    : Table("telemetry", [Resource, Timestamp, Expected, Actual, Regulating, Quality, .. ConditionColumns.All, RepeatedHour])
{
    public static readonly Column Timestamp = new("timestamp", "The sample's time, Central unless it has an offset.") { Required = true };
    public static readonly Column Expected = Column.Number("expected_mw", "Expected output.") with { Required = true, MayBeEmpty = true };
    public static readonly Column Actual = Column.Number("actual_mw", "Actual output.") with { Required = true, MayBeEmpty = true };
    public static readonly Column Regulating =
        Column.Flag("regulating", "The Resource was struck and deployed; without the column every sample counts.");

    public static readonly Column Quality = new("quality", "A historian's verdict on the sample, such as Good or Bad.") { KeepsNa = true };

    public override void Read(TableRows rows, FactBatch batch)
    {
        Read(
            rows, name => new SampleList(batch.For(name, rows.Row.Source).Samples[rows.File] = []),
            ConditionColumns.All.Any(rows.Row.Header.Has) ? Keep : null);

        void Keep(Row row)
        {
            if (ConditionColumns.Read(row) is { } conditions)
            {
                batch.For(row[Resource].ToString(), row.Source).Conditions[row.Source] = conditions;
            }
        }
    }

    /// <summary>Gives each good sample to its Resource's sink, and returns the count of bad ones.</summary>
    /// <param name="readRest">Reads the columns that hourly scores do not need from each good row.</param>
    public static long Read(TableRows rows, Func<string, SampleSink> sinkFor, Action<Row>? readRest = null)
    {
        var row = rows.Row;
        var resources = new ByResource<RowOrder>(row, Resource, name => new(sinkFor(name), rows));
        var (bad, firstBadLine, doubtsStatus) = (0L, 0, StatusMayBeQuality(row.Header));
        while (rows.MoveNext())
        {
            var (order, time) = (resources.Find(), rows.Times.Place(Timestamp));
            var (expected, actual, regulating) = (Power(row, Expected), Power(row, Actual), IsRegulating(row));
            var good = (IsGood(row[Quality]) ?? row.Refused<bool>(Quality, "Expected Good, or a mark of a bad sample such as Bad."))
                && expected is not null && actual is not null && regulating is not null;
            if (doubtsStatus && SaysGood(row[ConditionColumns.Status]))
            {
                row.Refuse(ConditionColumns.Status, new("This is a sample's quality, not a Resource Status.", Remedy.MapThisColumn, Quality.Name));
            }

            if (order is null || time is not { } placing || !row.Sound)
            {
                continue;
            }

            if (!good && bad++ == 0)
            {
                firstBadLine = row.Source.Line;
            }

            if (good)
            {
                readRest?.Invoke(row);
            }

            order.Add(placing, good ? new Sample(placing.First, expected!.Value, actual!.Value, regulating!.Value, row.Source.Line) : null);
        }

        foreach (var order in resources.All)
        {
            order.Finish();
        }

        WarnOfBadSamples(rows, bad, firstBadLine);
        return bad;
    }

    public static void WarnOfBadSamples(TableRows rows, long count, int firstLine)
    {
        if (count > 0)
        {
            var problem = $"Left out {Say.Count(count, "bad or empty sample")}{(count > 1 ? ", of which this is the first" : "")}.";
            rows.Warnings.Add(new Fault(new(rows.File, firstLine), null, null, problem));
        }
    }

    /// <summary>Null for an unknown verdict. Of OPC's codes only 192 is known: 0 is bad in one OPC standard and good in the next.</summary>
    public static bool? IsGood(ReadOnlySpan<char> quality) =>
        quality.IsEmpty || SaysGood(quality) ? true : Words.MarksBadSample(quality) ? false : null;

    public static bool SaysGood(ReadOnlySpan<char> text) => text is "192" || Words.Is(text, "Good") || Words.Is(text, "OK");

    /// <summary>Some historians head their verdicts "Status". Read as a Resource Status, those would let bad samples be scored.</summary>
    public static bool StatusMayBeQuality(Header header) => header.Has(ConditionColumns.Status) && !header.Has(Quality);

    private static long? Power(Row row, Column column) =>
        !Words.MarksBadSample(row[column]) && row.Mw(column) is { } mw ? Sample.ToMicrowatts(mw) : null;

    // A form sends every column, so there an empty cell is an absent one.
    private static bool? IsRegulating(Row row) =>
        !row.Header.Has(Regulating) || (row.Source.Line == 0 && !row.Has(Regulating)) ? true
        : Words.Flag(row[Regulating]) ?? (Words.MarksBadSample(row[Regulating]) ? null : row.Flag(Regulating));
}

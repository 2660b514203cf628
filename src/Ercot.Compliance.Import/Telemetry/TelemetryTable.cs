using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.Telemetry;

internal sealed class TelemetryTable(Column resource) : Table(
    "telemetry",
    [resource, Timestamp, Expected, Actual, Regulating, Quality, .. ConditionColumns.All, RepeatedHour, Date, CommonColumns.TimeZone,
        CommonColumns.Unit])
{
    public static readonly Column Timestamp =
        new("timestamp", "The sample's time, Central unless it has an offset.") { Required = true, Rate = TimeNames.Rate };

    public static readonly Column Expected = Power("expected_mw", "Expected output.");
    public static readonly Column Actual = Power("actual_mw", "Actual output.");
    public static readonly Column Regulating =
        Column.Flag("regulating", "The Resource was struck and deployed; without the column every sample counts.");

    public static readonly Column Quality =
        new("quality", "A historian's verdict on the sample, such as Good or Bad.") { Aliases = Qualities.Names, KeepsNa = true };

    public TelemetryTable()
        : this(Resource)
    {
    }

    public override Column SampledAt => Timestamp;

    public override Table Under(ReadOptions options) => options.Resource is null ? this : new TelemetryTable(Resource with { Required = false });

    public override void Read(TableRows rows, FactBatch batch) =>
        Read(rows, name => SpoolSink.Into(batch, name, rows.Row.Source), ConditionColumns.All.Any(rows.Row.Header.Has));

    /// <summary>Gives each good sample to its Resource's sink, and returns the count of bad ones.</summary>
    /// <param name="withConditions">Also reads the columns that hourly scores do not need.</param>
    public static long Read(TableRows rows, Func<string, SampleSink> sinkFor, bool withConditions = false)
    {
        var (row, power, quality, leftOut) = (rows.Row, new PowerColumns(rows), new QualityColumn(rows, Quality), new LeftOut());
        if (power.Faults.Count > 0)
        {
            power.Faults.ForEach(rows.Faults.Add);
            return 0;
        }

        var resources = new ByResource<ResourceRows>(row, Resource, name => new(sinkFor(name), rows, power, leftOut));
        var (named, doubtsStatus) = (rows.Options.Resource, StatusMayBeQuality(row.Header));
        while (rows.MoveNext())
        {
            var (resource, time) = (named is not null && !row.Has(Resource) ? resources.Find(named) : resources.Find(), rows.Times.Place(Timestamp));
            var good = quality.IsGood();
            var (expected, actual, regulating) = (power.Read(Expected), power.Read(Actual), IsRegulating(row));
            if (doubtsStatus && Qualities.SaysGood(row[ConditionColumns.Status]))
            {
                row.Refuse(ConditionColumns.Status, new("This is a sample's quality, not a Resource Status.", Remedy.MapThisColumn, Quality.Name));
            }

            if (resource is not null && time is { } placing && row.Sound)
            {
                resource.Add(placing, expected, actual, good ? regulating : null, withConditions);
            }
        }

        foreach (var resource in resources.All)
        {
            resource.Finish();
        }

        quality.Judge();
        leftOut.Warn(rows.File, rows.Warnings);
        return leftOut.Count;
    }

    /// <summary>Whether a row says all by itself: it names its Resource, its power is in MW, and its time and quality need no more.</summary>
    public static bool IsPlain(TableRows rows) => rows.Row.Header is var header && header.Has(Resource) && rows.Options.Quality is null
        && !header.Has(CommonColumns.TimeZone) && !header.Has(CommonColumns.Unit) && new PowerColumns(rows).AreAllMw;

    /// <summary>Some historians head their verdicts "Status". Read as a Resource Status, those would let bad samples be scored.</summary>
    public static bool StatusMayBeQuality(Header header) => header.Has(ConditionColumns.Status) && !header.Has(Quality);

    private static Column Power(string name, string description) =>
        PowerColumns.InAnyUnit(Column.Number(name, description) with { Required = true, MayBeEmpty = true });

    // A form sends every column, so there an empty cell is an absent one.
    private static bool? IsRegulating(Row row) =>
        !row.Header.Has(Regulating) || (row.Source.Line == 0 && !row.Has(Regulating)) ? true
        : Words.Flag(row[Regulating]) ?? (Words.MarksBadSample(row[Regulating]) ? null : row.Flag(Regulating));
}

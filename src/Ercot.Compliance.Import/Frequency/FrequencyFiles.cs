using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Import.Exports;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Tags;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Frequency;

/// <summary>Reads system frequency: any table with a time and a frequency, such as telemetry or a capture of ERCOT's dashboard.</summary>
internal static class FrequencyFiles
{
    public static List<FrequencyReading> Read(IEnumerable<Input> inputs, ReadOptions options, FaultList warnings, CancellationToken cancellation)
    {
        using var batch = new FactBatch();
        using var files = new Rereadable(inputs, options, cancellation);
        using var exports = new ExportReader(files, options, new(), cancellation);
        var (table, exported) = (new FrequencyTable(), false);
        new TableFinder([table, new TagsTable(), exports.Table], options, batch.Faults, warnings).Read(
            files.Inputs,
            (found, rows, sheet) =>
            {
                if (found is ExportTable export)
                {
                    export.Read(rows, sheet);
                    exported = true;
                }
                else if (found is TagsTable)
                {
                    exports.Check(rows);
                }
                else
                {
                    table.Read(rows, batch);
                }
            },
            cancellation);
        batch.Faults.ThrowIfAny();
        var feeds = exports.Points.Feeds.Where(feed => feed.Field == TagField.FrequencyHz).DistinctBy(feed => feed.Owner.Tag.Key()).ToList();
        return feeds.Count == 0 && !table.WasRead
            ? throw new RefusedException(
                exported ? "The files have no value of a tag whose field is frequency_hz." : "Expected a table with a time and a frequency.")
            : [.. table.Readings, .. feeds.SelectMany(Readings)];
    }

    private static IEnumerable<FrequencyReading> Readings(Feed feed)
    {
        for (var track = new Track(feed.Shelves); track.Time != Track.End; track.Advance())
        {
            if (track.Point.Value is not Point.Bad and var microhertz)
            {
                yield return new(Instant.FromUnixTimeMilliseconds(track.Time), SampleConditions.ToHz((int)microhertz));
            }
        }
    }

    private sealed class FrequencyTable()
        : Table("frequency", Time, Frequency, TelemetryTable.Quality, CommonColumns.RepeatedHour, CommonColumns.Date, CommonColumns.TimeZone)
    {
        private static readonly Column Time = TelemetryTable.Timestamp;
        private static readonly Column Frequency = ConditionColumns.Frequency with { Required = true, MayBeEmpty = true };

        public List<FrequencyReading> Readings { get; } = [];

        public bool WasRead { get; private set; }

        public override Column SampledAt => Time;

        public override void Read(TableRows rows, FactBatch batch)
        {
            var (quality, leftOut) = (new QualityColumn(rows, TelemetryTable.Quality), new Telemetry.LeftOut());
            while (rows.MoveNext())
            {
                var time = rows.Times.Time(Time);
                if (!quality.IsGood() || ConditionColumns.Microhertz(rows.Row, Frequency) is not { } microhertz)
                {
                    leftOut.Add(rows.Row.Source.Line, []);
                }
                else if (time is { } at)
                {
                    Readings.Add(new(at, SampleConditions.ToHz((int)microhertz)));
                }
            }

            quality.Judge();
            leftOut.Warn(rows.File, rows.Warnings);
            WasRead = true;
        }
    }
}

using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;
using static Ercot.Compliance.Import.Headers.CommonColumns;

namespace Ercot.Compliance.Import.CapacityTests;

/// <summary>The rows of one test are one fact, so that its telemetry is corrected or withdrawn as a whole.</summary>
internal sealed class CapacityOutputTable() : Table("capacity-output", Resource, TestAt, Timestamp, Net, Unit, RepeatedHour)
{
    private static readonly Column TestAt = new("test_at", "The time of the test's instruction.") { Required = true };
    private static readonly Column Timestamp = TelemetryTable.Timestamp;
    private static readonly Column Net = Column.Number("net_mw", "Net output.") with { Required = true, MayBeEmpty = true };
    private static readonly Column Unit = new("unit", "The unit of a combined-cycle configuration, whose units are added up.");

    public override void Read(TableRows rows, FactBatch batch)
    {
        var row = rows.Row;
        List<Reading> readings = [];
        while (rows.MoveNext())
        {
            var (resource, testAt, at) = (row.Identifier(Resource), rows.Times.Time(TestAt, flagged: false), rows.Times.Time(Timestamp));
            var (unit, mw) = (row.Identifier(Unit) ?? "", Words.MarksBadSample(row[Net]) ? null : row.Mw(Net));
            if (at - testAt is { } offset && Math.Abs(offset.TotalHours) > CapacityTestsTable.LongestHours)
            {
                row.Refuse(Timestamp, $"Expected a time within {CapacityTestsTable.LongestHours} hours of test_at.");
            }

            if (row.Sound)
            {
                readings.Add(new(resource!, testAt!.Value, at!.Value, unit.ToUpperInvariant(), mw, row.Source));
            }
        }

        foreach (var test in readings.GroupBy(reading => (reading.Resource.ToUpperInvariant(), reading.TestAt)))
        {
            if (Sum([.. test], rows) is { Samples.Length: > 0 } output)
            {
                batch.For(test.First().Resource, test.First().Source).Facts.Add(new(output, test.First().Source));
            }
        }

        var leftOut = new LeftOut();
        readings.FindAll(reading => reading.Mw is null).ForEach(reading => leftOut.Add(reading.Source.Line, []));
        leftOut.Warn(rows.File, rows.Warnings);
    }

    /// <summary>An instant at which any unit's sample is bad is left out, since the rest would understate the whole.</summary>
    private static TestOutput Sum(List<Reading> readings, TableRows rows)
    {
        var (testAt, units) = (readings[0].TestAt, readings.Select(reading => reading.Unit).Distinct().ToList());
        List<OutputSample> samples = [];
        foreach (var instant in readings.DistinctBy(reading => (reading.At, reading.Unit, reading.Mw)).GroupBy(reading => reading.At)
            .OrderBy(at => at.Key))
        {
            if (instant.GroupBy(reading => reading.Unit).FirstOrDefault(same => same.Count() > 1) is { } twice)
            {
                rows.Faults.Add(
                    new Fault(twice.Last().Source, Net.Name, null, $"Line {twice.First().Source.Line} gives another value for this time."));
            }
            else if (units.Except(instant.Select(reading => reading.Unit)).FirstOrDefault() is { } lacking)
            {
                rows.Faults.Add(new Fault(
                    instant.First().Source, Unit.Name, null,
                    $"Expected a row for each unit of the test at {instant.Key.Iso()}; \"{lacking}\" has none."));
            }
            else if (instant.All(reading => reading.Mw is not null))
            {
                var milliseconds = instant.Key.ToUnixTimeMilliseconds() - testAt.ToUnixTimeMilliseconds();
                samples.Add(new(milliseconds / (decimal)NodaConstants.MillisecondsPerSecond, instant.Sum(reading => reading.Mw!.Value)));
            }
        }

        return new(testAt, units.Count, [.. samples]);
    }

    private sealed record Reading(string Resource, Instant TestAt, Instant At, string Unit, decimal? Mw, Source Source);
}

using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Import.Headers;
using Ercot.Compliance.Import.Rows;
using Ercot.Compliance.Import.Sources;
using Ercot.Compliance.Import.Tables;
using Ercot.Compliance.Import.Telemetry;
using Ercot.Compliance.Import.Values;

namespace Ercot.Compliance.Import.Frequency;

/// <summary>Reads system frequency: any table with a time and a frequency, such as telemetry or a capture of ERCOT's dashboard.</summary>
internal static class FrequencyFiles
{
    public static List<FrequencyReading> Read(IEnumerable<Input> inputs, ReadOptions options, FaultList warnings, CancellationToken cancellation)
    {
        var (table, batch) = (new FrequencyTable(), new FactBatch());
        new TableFinder([table], options, batch.Faults, warnings).Read(inputs, (_, rows, _) => table.Read(rows, batch), cancellation);
        batch.Faults.ThrowIfAny();
        return table.Readings;
    }

    private sealed class FrequencyTable() : Table("frequency", Time, Frequency, CommonColumns.RepeatedHour)
    {
        private static readonly Column Time = TelemetryTable.Timestamp with { Aliases = ["time"] };
        private static readonly Column Frequency = ConditionColumns.Frequency with { Required = true, MayBeEmpty = true };

        public List<FrequencyReading> Readings { get; } = [];

        public override void Read(TableRows rows, FactBatch batch)
        {
            var (bad, firstBadLine) = (0L, 0);
            while (rows.MoveNext())
            {
                var time = rows.Times.Time(Time);
                if (Words.MarksBadSample(rows.Row[Frequency]))
                {
                    firstBadLine = bad++ == 0 ? rows.Row.Source.Line : firstBadLine;
                }
                else if (time is { } at && ConditionColumns.FrequencyHz(rows.Row, Frequency) is { } hz)
                {
                    Readings.Add(new(at, hz));
                }
            }

            TelemetryTable.WarnOfBadSamples(rows, bad, firstBadLine);
        }
    }
}

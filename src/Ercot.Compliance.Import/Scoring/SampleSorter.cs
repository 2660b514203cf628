using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Import.Telemetry;

namespace Ercot.Compliance.Import.Scoring;

/// <summary>Scores a Resource whose samples came out of order, a day at a time, and finds its conflicts.</summary>
internal static class SampleSorter
{
    public static Tally Score(string resource, List<GivenDay> days, FaultList conflicts)
    {
        var (hours, samples) = (new List<HourScore>(), 0L);
        var room = new MeteredSample[days.Max(day => day.Count)];
        foreach (var day in days)
        {
            day.CopyTo(room);
            var trace = SampleOrder.Distinct(room.AsSpan(0, day.Count), (row, standing) => conflicts.Add(() => new(
                row.Source,
                TelemetryTable.Timestamp.Name,
                row.At.Iso(),
                $"{resource} has two values for this instant, which conflict: {Figures(row.Sample)} here, "
                + $"and {Figures(standing.Sample)} in {standing.Source}.")));
            hours.AddRange(TelemetryScoring.Hours(SampleOrder.Minutes(trace)));
            samples += trace.Length;
        }

        return new(hours, samples, days.Sum(day => (long)day.Count) - samples);
    }

    private static string Figures(Sample sample) =>
        $"expected {Say.Mw(sample.ExpectedMw)}, actual {Say.Mw(sample.ActualMw)}{(sample.Regulating ? "" : ", not regulating")}";
}

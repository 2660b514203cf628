using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Streams;
using Marten;

namespace Ercot.Compliance.Ledger.Telemetry;

/// <summary>Reads the samples that stand for some of a Resource's days.</summary>
internal static class SampleLog
{
    /// <summary>By instant, in Unix milliseconds.</summary>
    /// <param name="withdrawn">Receives those that were withdrawn and not recorded again, but for hours that have since been mended.</param>
    public static async Task<Dictionary<long, MeteredSample>> LoadAsync(
        IQuerySession session, string resource, IEnumerable<LocalDate> days, long position, CancellationToken cancellation,
        Dictionary<long, MeteredSample>? withdrawn = null)
    {
        Dictionary<long, MeteredSample> samples = [];
        var streams = days.Select(day => StreamKeys.Telemetry(resource, day)).ToArray();
        if (streams.Length == 0)
        {
            return samples;
        }

        await foreach (var @event in session.EventsInAsync(streams, cancellation).Where(@event => @event.Stamp.Commit <= position))
        {
            if (@event is TelemetryRecorded recorded)
            {
                foreach (var row in recorded.Rows())
                {
                    samples[row.Sample.UnixMilliseconds] = row;
                    if (withdrawn is not null && withdrawn.Remove(row.Sample.UnixMilliseconds, out var old) && row.Completing(old) is null)
                    {
                        withdrawn.Where(pair => pair.Value.Hour == row.Hour).ToList().ForEach(pair => withdrawn.Remove(pair.Key));
                    }
                }
            }
            else if (@event is TelemetryVoided voided)
            {
                var hour = OperatingHour.Containing(voided.HourStart);
                foreach (var (instant, row) in samples.Where(pair => pair.Value.Hour == hour).ToList())
                {
                    samples.Remove(instant);
                    withdrawn?.Add(instant, row);
                }
            }
        }

        return samples;
    }
}

using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
using Marten;

namespace Ercot.Compliance.Ledger.Metering;

/// <summary>An Operating Day whose samples a commit changes.</summary>
/// <param name="Standing">From those that were recorded before the commit, all that will stand, in order.</param>
internal sealed record ChangedDay(IntervalsMeasured Intervals, Func<SampleLog, List<MeteredSample>> Standing);

/// <summary>Brings what the Resource's stream says of its telemetry into line with the samples: intervals, and measured deployments.</summary>
internal static class TelemetrySummaries
{
    /// <param name="after">The Resource's facts as the commit leaves them.</param>
    public static async Task<List<LedgerEvent>> PlanAsync(
        IQuerySession session, ResourceRecord before, ResourceRecord after, List<ChangedDay> changed, CancellationToken cancellation)
    {
        if (changed.Count == 0 && ReferenceEquals(before, after))
        {
            return [];
        }

        List<LedgerEvent> events = [.. changed.Select(day => day.Intervals)];
        var (touched, loaded) = (changed.ToDictionary(day => day.Intervals.Day), new Dictionary<LocalDate, List<MeteredSample>>());
        foreach (var deployment in after.Facts.OfType<Deployment>().Where(deployment => deployment.FromTelemetry))
        {
            var registration = after.FindRegistration()!;
            var (from, through) = DeploymentMeter.Window(deployment);
            var days = new DateInterval(from.Day(), through.Day());
            if (!days.Any(touched.ContainsKey) && (ReferenceEquals(before, after) || IsAskedAlike(deployment, before, after)))
            {
                continue;
            }

            // Deployments come in order, so a day that this one does not need is done with.
            loaded = loaded.Where(day => days.Contains(day.Key)).ToDictionary();
            foreach (var day in days.Except(loaded.Keys).ToList())
            {
                var log = await SampleLog.OpenAsync(session, registration.Name, day, long.MaxValue, cancellation);
                loaded[day] = touched.GetValueOrDefault(day)?.Standing(log) ?? log.Standing;
            }

            var samples = days.SelectMany(day => loaded[day]).Where(row => (row.At >= from || row.IsHeldPast(from)) && row.At <= through).ToList();
            if (DeploymentMeter.Measure(deployment, registration.Kind, samples, after.Facts) is var measured && measured != deployment)
            {
                events.Add(new FactRecorded(measured, samples.Count > 0 ? samples[0].Source : new("void", 0)));
            }
        }

        return events;
    }

    /// <summary>Measures all of a Resource's telemetry again from its samples, and gives what differs from its events.</summary>
    public static async Task<List<LedgerEvent>> MeasureAnewAsync(
        IQuerySession session, ResourceRecord record, IEnumerable<LedgerEvent> recorded, CancellationToken cancellation)
    {
        if (record.FindRegistration() is not { } registration)
        {
            return [];
        }

        List<LedgerEvent> events = [];
        foreach (var stored in recorded.OfType<IntervalsMeasured>().GroupBy(measured => measured.Day, (_, versions) => versions.Last()))
        {
            var samples = await SampleLog.LoadAsync(session, registration.Name, stored.Day, long.MaxValue, cancellation);
            var intervals = IntervalMeter.Measure([.. samples]);
            if (stored.PackedMembers is null && !stored.Holds(intervals))
            {
                events.Add(IntervalsMeasured.Of(stored.Day, stored.Source, intervals));
            }
        }

        return [.. events, .. await PlanAsync(session, ResourceRecord.Empty, record, [], cancellation)];
    }

    /// <summary>Whether the facts that bear on its measurement are the same in both.</summary>
    private static bool IsAskedAlike(Deployment deployment, ResourceRecord before, ResourceRecord after) =>
        before.Facts.Contains(deployment) && before.FindRegistration()?.Kind is { } kind && kind == after.FindRegistration()?.Kind
        && DeploymentMeter.Cuts(deployment, kind, before.Facts).SequenceEqual(DeploymentMeter.Cuts(deployment, kind, after.Facts));
}

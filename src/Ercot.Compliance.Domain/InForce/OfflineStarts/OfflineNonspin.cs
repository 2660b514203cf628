using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.OfflineStarts;

/// <summary>Non-Spin from an Off-Line generator: 8.1.1.4.3(3). A late start is a warning.</summary>
internal static class OfflineNonspin
{
    public static RuleDefinition Definition { get; } = new(Rule.OfflineNonspin, Service.Nonspin)
    {
        Deployments = new(Covers, Measure, Apply),
        Reads = [typeof(OperatingPeriod)],
    };

    public static bool Covers(Resource resource, Deployment deployment) =>
        resource.Kind == ResourceKind.Generation && deployment is { Offline: true } or { Start: not null };

    private static void Apply(Standing standing, Deployment deployment) =>
        standing.Raise(Measure(standing.Resource, deployment), Reason.LateStart, Clause.NonspinDeployment, EntryKind.Warning);

    private static Measurement Measure(Resource resource, Deployment deployment) => Judge(resource, deployment).Measured;

    public static (Measurement Measured, bool CameInTime) Judge(Resource resource, Deployment given)
    {
        var (rulebook, facts, at) = (resource.Rulebook, resource.Record.Facts, given.At);
        var deployment = given.WithRecallFrom(facts);
        var (minutes, share) = (rulebook.On(at.Day(), Setting.OfflineNonspinMinutes), rulebook.On(at.Day(), Setting.OfflineNonspinLslPercent));
        var sustained = rulebook.On(at.Day(), Setting.NonspinSustainedHours);
        var limit = at + Duration.FromMinutes(minutes.Whole());
        var due = Instant.Min(limit, deployment.RecalledAt ?? limit);
        var came = Arrival(deployment, due, share);
        var held = came.Result == Result.Pass ? StartHold.Judge(deployment, due, share, sustained) : null;
        var result = held?.Result ?? came.Result;
        var figures = $"{came.Figures} The limit is {minutes} minutes.{(held is null ? "" : $" {held?.Figures}")}"
            + rulebook.Caveat(at.Day(), [share]);
        var grounds = Grounds.WithRecalls(facts, deployment).Using(held is null ? [minutes, share] : [minutes, share, sustained]);
        var excuse = facts.OfType<OperatingPeriod>()
            .FirstOrDefault(period => period.Period == PeriodKind.StartupLoadingFailure && period.At <= limit && period.Until > at);
        Measurement measured = (result, excuse) switch
        {
            (not Result.Pass, _) when due < limit => new(
                at, Result.NotAssessed, $"Not assessed: it was recalled at {due.Clock()}, before its {minutes} minutes had run out.", grounds),
            (Result.Fail, not null) => new(
                at, Result.NotAssessed, $"Not counted: ERCOT may excuse the Startup Loading Failure of {excuse.At.Clock()}. {figures}",
                grounds.And(Grounds.Of(excuse))),
            _ => new(at, result, figures, grounds),
        };
        return (measured, came.Result == Result.Pass);
    }

    /// <summary>Whether status and output had each first come by the time.</summary>
    private static (Result Result, string Figures) Arrival(Deployment deployment, Instant due, ParameterUse share)
    {
        var (at, start, measured) = (deployment.At, deployment.Start ?? new(null, null, null), deployment.FromTelemetry);
        (Result Result, string Figures)[] parts =
        [
            Part("Status ON", start.OnlineAt, !start.StatusUnknown, measured ? "telemetry with status" : "online_at"),
            Part($"Output of {share}% of LSL", start.Reached(share.Value, at), !measured || start.Climb is not null,
                measured ? "telemetry with lsl_mw" : "output_reached_at"),
        ];
        var result = parts.Any(part => part.Result == Result.Fail) ? Result.Fail : parts.Max(part => part.Result);
        return (result, $"{parts[0].Figures} {parts[1].Figures}");

        (Result, string) Part(string what, Instant? happened, bool watched, string needs) =>
            happened is { } time ? (Measurement.PassIf(time <= due), $"{what} came after {Elapsed(time)}{(time <= due ? "" : ", which is late")}.")
            : watched && start.ObservedUntil is { } until && until >= due ? (Result.Fail, $"{what} had not come after {Elapsed(until)}.")
            : (Result.NotAssessed, $"{what} is not assessed: it needs {needs}.");

        string Elapsed(Instant time) => $"{(long)(time - at).TotalMinutes} min {(time - at).Seconds} s";
    }
}

using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.OfflineStarts;

/// <summary>Non-Spin from an Off-Line generator: 8.1.1.4.3(3). A late start is a warning; enough of them in a month are an incident.</summary>
internal static class OfflineNonspin
{
    public static RuleDefinition Definition { get; } = new(Rule.OfflineNonspin, Service.Nonspin)
    {
        Deployments = new(Covers, Measure, Apply),
        Reads = [typeof(OperatingPeriod)],
        Closings = (resource, _) => Closings(resource),
    };

    private static bool Covers(Resource resource, Deployment deployment) =>
        resource.Kind == ResourceKind.Generation && deployment is { Offline: true } or { Start: not null };

    private static void Apply(Standing standing, Deployment deployment) =>
        standing.Raise(Measure(standing.Resource, deployment), Reason.LateStart, Clause.NonspinDeployment, EntryKind.Warning);

    private static Measurement Measure(Resource resource, Deployment deployment)
    {
        var (at, start) = (deployment.At, deployment.Start ?? new(null, null, null));
        var minutes = resource.Rulebook.On(at.Day(), Setting.OfflineNonspinMinutes);
        var share = resource.Rulebook.On(at.Day(), Setting.OfflineNonspinLslPercent);
        var due = at + Duration.FromMinutes(minutes.Whole());
        var measured = deployment.FromTelemetry;
        (Result Result, string Figures)[] parts =
        [
            Judge("Status ON", start.OnlineAt, !start.StatusUnknown, measured ? "telemetry with status" : "online_at"),
            Judge($"Output of {share}% of LSL", start.Reached(share.Value, at), !measured || start.Climb is not null,
                measured ? "telemetry with lsl_mw" : "output_reached_at"),
        ];
        var result = parts.Any(part => part.Result == Result.Fail) ? Result.Fail : parts.Max(part => part.Result);
        var figures = $"{parts[0].Figures} {parts[1].Figures} The limit is {minutes} minutes.{resource.Rulebook.Caveat(at.Day(), [share])}";
        var grounds = Grounds.Of(deployment).Using(minutes, share);
        var excuse = resource.Record.Facts.OfType<OperatingPeriod>()
            .FirstOrDefault(period => period.Period == PeriodKind.StartupLoadingFailure && period.At <= due && period.Until > at);
        return result == Result.Fail && excuse is not null
            ? new(at, Result.NotAssessed, $"Not counted: ERCOT may excuse the Startup Loading Failure of {excuse.At.Clock()}. {figures}",
                grounds.And(Grounds.Of(excuse)))
            : new(at, result, figures, grounds);

        (Result, string) Judge(string what, Instant? happened, bool watched, string needs) =>
            happened is { } time ? (Measurement.PassIf(time <= due), $"{what} came after {Elapsed(time)}{(time <= due ? "" : ", which is late")}.")
            : watched && start.ObservedUntil is { } until && until >= due ? (Result.Fail, $"{what} had not come after {Elapsed(until)}.")
            : (Result.NotAssessed, $"{what} is not assessed: it needs {needs}.");

        string Elapsed(Instant time) => $"{(long)(time - at).TotalMinutes} min {(time - at).Seconds} s";
    }

    private static IEnumerable<Step> Closings(Resource resource) =>
        from deployment in resource.Record.Facts.OfType<Deployment>()
        where deployment.Service == Service.Nonspin && resource.Rulebook.IsInForce(deployment.At)
        group deployment by deployment.At.Month() into month
        select new Step(month.Key.Span().End, Turn.MonthCloses, standing => Close(standing, month.Key, [.. month]));

    private static void Close(Standing standing, YearMonth month, List<Deployment> deployments)
    {
        var (resource, first) = (standing.Resource, month.FirstDay());
        var late = deployments.Where(deployment => Covers(resource, deployment))
            .Select(deployment => Measure(resource, deployment)).Where(measured => measured.Result == Result.Fail).ToList();
        var (count, share) = (resource.Rulebook.On(first, Setting.NonspinMonthFailures), resource.Rulebook.On(first, Setting.NonspinMonthPercent));
        if (late.Count >= count.Value && late.Count * 100 >= deployments.Count * share.Value)
        {
            var grounds = Grounds.None.And(late.Select(measured => measured.Grounds)).Using(count, share);
            standing.Enter(month.Span().End, new(
                EntryKind.Incident, Reason.NonspinMonth, Clause.NonspinDeployment,
                $"In {month.InWords()}, {late.Count} of {Say.Count(deployments.Count, "Non-Spin deployment")} started late "
                + $"({Say.List(late.Select(measured => measured.At.Clock()))}). ERCOT reports it to the Reliability Monitor when failures reach "
                + $"the greater of {count} and {share}% of deployments.{resource.Rulebook.Caveat(late[0].At.Day(), grounds.Parameters)}",
                grounds));
        }
    }
}

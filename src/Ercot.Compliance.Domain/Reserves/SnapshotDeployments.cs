using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Reserves;

/// <summary>RRS and Non-Spin deployments as the draft judges them, at fixed minutes: 8.1.2.4.2(1) and 8.1.2.4.3(3).</summary>
internal static class SnapshotDeployments
{
    /// <summary>A share of an instruction smaller than this would divide by zero or overflow.</summary>
    private const decimal SmallestShareOfMw = 0.001m;

    public static Measurement Measure(Resource resource, Deployment deployment)
    {
        if (deployment.MissingAtFixedMinutes(resource.Kind) is { } column)
        {
            return Measurement.Lacking(deployment, column);
        }

        var (mark, result) = (Mark(resource, deployment), Measurement.PassIf(Passes(resource, deployment)));
        var grounds = Grounds.Of(deployment).Using(mark);
        if (resource.Kind == ResourceKind.Load && deployment is { InstructedMw: { } instructed, BaselineMw: { } baseline, LoadMw: { } load })
        {
            var share = instructed >= SmallestShareOfMw ? $" ({Say.Share(baseline - load, instructed)})" : "";
            return new(
                deployment.At, result,
                $"Load went from a baseline of {Say.Mw(baseline)} to {Say.Mw(load)}, a response of {Say.Mw(baseline - load)} to the "
                + $"{Say.Mw(instructed)} instructed{share}; {mark}% is required.",
                grounds);
        }

        return new(deployment.At, result, Snapshots.Judge(mark, Taken(deployment)).Figures, grounds);
    }

    public static void Apply(Standing standing, Deployment deployment)
    {
        var rrs = deployment.Service == Service.Rrs;
        if (rrs || !deployment.Retest)
        {
            standing.Deployments.Add(deployment);
        }

        // Nearly all pass, and a pass needs no sentence until it is among the last six.
        var measured = Passes(standing.Resource, deployment) ? null : Measure(standing.Resource, deployment);
        if (measured is not null)
        {
            standing.Raise(measured, rrs ? Reason.RrsDeployment : Reason.NonspinDeployment, rrs ? Clause.RrsDeployment : Clause.NonspinDeployment);
        }

        if (rrs)
        {
            CheckScheduleUpdate(standing, deployment);
        }

        if (rrs && measured is { Result: Result.Fail })
        {
            CountStrike(standing, measured);
        }
    }

    /// <summary>The failed RRS deployments that count on a day.</summary>
    public static List<Measurement> Strikes(Standing standing, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.RrsWindowMonths);
        return standing.FailedDeployments.FindAll(earlier => standing.IsStrike(earlier.At, day, window));
    }

    private static ParameterUse Mark(Resource resource, Deployment deployment) => resource.Rulebook.On(
        deployment.At.Day(),
        (resource.Kind, deployment.Service) switch
        {
            (ResourceKind.Load, Service.Rrs) => Setting.RrsLoadPercent,
            (ResourceKind.Load, _) => Setting.NonspinLoadPercent,
            (_, Service.Rrs) => Setting.RrsToleranceMw,
            _ => Setting.NonspinToleranceMw,
        });

    private static (int, Snapshot?)[] Taken(Deployment deployment) =>
        deployment.Service == Service.Rrs ? [(5, deployment.Minute5), (10, deployment.Minute10)] : [(30, deployment.Minute30)];

    // A comparison with a missing figure is false, so missing data is no pass.
    private static bool Passes(Resource resource, Deployment deployment) => resource.Kind == ResourceKind.Load
        ? (deployment.BaselineMw - deployment.LoadMw) * 100 >= deployment.InstructedMw * Mark(resource, deployment).Value
        : Snapshots.Within(Mark(resource, deployment), Taken(deployment));

    private static void CountStrike(Standing standing, Measurement measured)
    {
        standing.FailedDeployments.Add(measured);
        var (limit, window) = (standing.Read(Setting.RrsFailures, measured.At), standing.Read(Setting.RrsWindowMonths, measured.At));
        var strikes = Strikes(standing, measured.At.Day());
        if (limit.Value == 1)
        {
            Disqualify("One failed RRS deployment disqualifies.", measured.Grounds.Using(limit));
        }
        else if (strikes.Count >= limit.Value)
        {
            Disqualify(
                $"{strikes.Count} RRS deployments failed within {window} months ({Say.List(strikes.Select(strike => strike.At.Day().Iso()))}); "
                + $"{limit} failures disqualify.",
                Grounds.None.And(strikes.Select(strike => strike.Grounds)).Using(limit, window));
        }

        void Disqualify(string why, Grounds grounds) =>
            standing.Disqualify(measured.At, Reason.RrsDeployment, Clause.RrsDisqualification, $"{why} {measured.Explanation}", grounds);
    }

    private static void CheckScheduleUpdate(Standing standing, Deployment deployment)
    {
        var limit = standing.Read(Setting.RrsScheduleUpdateSeconds, deployment.At);
        if (deployment.ScheduleUpdateSeconds is { } seconds && seconds > limit.Value)
        {
            standing.Enter(deployment.At, new(
                EntryKind.Incident, Reason.ScheduleUpdate, Clause.ScheduleUpdate,
                $"The RRS schedule was updated after {Say.Number(seconds)} seconds; the limit is {limit}.", Grounds.Of(deployment).Using(limit)));
        }
    }
}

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

        var rrs = deployment.Service == Service.Rrs;
        if (resource.Kind == ResourceKind.Load && deployment is { InstructedMw: { } instructed, BaselineMw: { } baseline, LoadMw: { } load })
        {
            var mark = resource.Rulebook.On(deployment.At.Day(), rrs ? Setting.RrsLoadPercent : Setting.NonspinLoadPercent);
            var response = baseline - load;
            var share = instructed >= SmallestShareOfMw ? $" ({Say.Share(response, instructed)})" : "";
            return new(
                deployment.At, Measurement.PassIf(response * 100 >= instructed * mark.Value),
                $"Load went from a baseline of {Say.Mw(baseline)} to {Say.Mw(load)}, a response of {Say.Mw(response)} to the "
                + $"{Say.Mw(instructed)} instructed{share}; {mark}% is required.",
                Grounds.Of(deployment).Using(mark));
        }

        var tolerance = resource.Rulebook.On(deployment.At.Day(), rrs ? Setting.RrsToleranceMw : Setting.NonspinToleranceMw);
        var (within, figures) = rrs
            ? Snapshots.Judge(tolerance, (5, deployment.Minute5), (10, deployment.Minute10))
            : Snapshots.Judge(tolerance, (30, deployment.Minute30));
        return new(deployment.At, Measurement.PassIf(within), figures, Grounds.Of(deployment).Using(tolerance));
    }

    public static void Apply(Standing standing, Deployment deployment)
    {
        var rrs = deployment.Service == Service.Rrs;
        var measured = Measure(standing.Resource, deployment);
        if (rrs || !deployment.Retest)
        {
            standing.Deployments.Add(measured);
        }

        standing.Raise(measured, rrs ? Reason.RrsDeployment : Reason.NonspinDeployment, rrs ? Clause.RrsDeployment : Clause.NonspinDeployment);
        if (rrs)
        {
            CheckScheduleUpdate(standing, deployment);
            CountStrike(standing, measured);
        }
    }

    /// <summary>The failed RRS deployments that count on a day.</summary>
    public static List<Measurement> Strikes(Standing standing, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.RrsWindowMonths);
        return standing.Deployments.FindAll(earlier => earlier.Result == Result.Fail && standing.IsStrike(earlier.At, day, window));
    }

    private static void CountStrike(Standing standing, Measurement measured)
    {
        if (measured.Result != Result.Fail)
        {
            return;
        }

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

using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Draft.Reserves;

/// <summary>RRS and Non-Spin deployments as the draft judges them, at fixed minutes: 8.1.2.4.2(1) and 8.1.2.4.3(3).</summary>
internal static class SnapshotDeployments
{
    /// <summary>A share of an instruction smaller than this would divide by zero or overflow.</summary>
    private const decimal SmallestShareOfMw = 0.001m;

    public static RuleDefinition Definition { get; } = new(Rule.Snapshots, Services.DraftReserves)
    {
        Deployments = new(Covers: (_, _) => true, Measure, Apply),
        Strikes = (standing, day) => standing.Service == Service.Rrs
            ? [StrikeCount.Of(standing, Reason.RrsDeployment, Strikes(standing, day).Count, Setting.RrsFailures, day)]
            : [],
    };

    /// <summary>The deployments so far that count toward an exemption, oldest first: all but Non-Spin retests.</summary>
    public static IReadOnlyList<Deployment> Counted(Standing standing) => standing.Memory<DeploymentRecord>().Counted;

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

        return new(deployment.At, result, Snapshots.Judge(mark, deployment.Snapshots()).Figures, grounds);
    }

    private static void Apply(Standing standing, Deployment deployment)
    {
        var rrs = deployment.Service == Service.Rrs;
        if (rrs || !deployment.Retest)
        {
            standing.Memory<DeploymentRecord>().Counted.Add(deployment);
        }

        // Nearly all pass, and a pass needs no sentence until it is among the last six.
        var measured = Passes(standing.Resource, deployment) ? null : Measure(standing.Resource, deployment);
        if (measured is not null)
        {
            standing.Raise(measured, rrs ? Reason.RrsDeployment : Reason.NonspinDeployment, deployment.Service.Reserve().Deployment);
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
    private static List<Measurement> Strikes(Standing standing, LocalDate day)
    {
        var window = standing.Resource.Rulebook.On(day, Setting.RrsWindowMonths);
        return standing.Memory<DeploymentRecord>().Failed.FindAll(earlier => standing.IsStrike(earlier.At, day, window));
    }

    private static ParameterUse Mark(Resource resource, Deployment deployment)
    {
        var draft = deployment.Service.Reserve().Draft!;
        return resource.Rulebook.On(deployment.At.Day(), resource.Kind == ResourceKind.Load ? draft.LoadPercent : draft.ToleranceMw);
    }

    // A comparison with a missing figure is false, so missing data is no pass.
    private static bool Passes(Resource resource, Deployment deployment) => resource.Kind == ResourceKind.Load
        ? (deployment.BaselineMw - deployment.LoadMw) * 100 >= deployment.InstructedMw * Mark(resource, deployment).Value
        : Snapshots.Within(Mark(resource, deployment), deployment.Snapshots());

    private static void CountStrike(Standing standing, Measurement measured)
    {
        standing.Memory<DeploymentRecord>().Failed.Add(measured);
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

    private sealed class DeploymentRecord
    {
        public List<Deployment> Counted { get; } = [];

        public List<Measurement> Failed { get; } = [];
    }
}

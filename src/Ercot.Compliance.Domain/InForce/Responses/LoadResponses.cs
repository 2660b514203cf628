using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>Load Resources that are not controllable: 8.1.1.1(8), (9); 8.1.1.4.2(7); 8.1.1.4.3(3)(d), (e); 8.1.1.4.4(1)(b).</summary>
internal static class LoadResponses
{
    public static RuleDefinition Definition { get; } = new(Rule.LoadResponse, Services.Reserves)
    {
        Deployments = new(Covers, (resource, deployment) => Measure(resource, deployment).Measured, Apply),
        Pools = (resource, service, other) => Cover(resource, service) && service.IsOnRelay() && other.IsOnRelay(),
        Strikes = (standing, day) => Cover(standing.Resource, standing.Service) ? [ResponseStrikes.On(standing, Reason.LoadResponse, day)] : [],
        Deadlines = (standing, day) => Cover(standing.Resource, standing.Service) && standing.Service.IsOnRelay()
            ? ResponseDeadlines.YearlyTest(standing, day, Reason.LoadResponse, DeadlineKind.LoadTestDue, "a Load interruption test")
            : [],
    };

    public static bool Cover(Resource resource, Service service) =>
        resource.Rulebook.Applies(Rule.LoadResponse) && resource.Kind == ResourceKind.Load && service.IsReserve();

    public static Response Measure(Resource resource, Deployment deployment)
    {
        var facts = resource.Record.Facts;
        var duty = new LoadDuty(resource.Rulebook, deployment.WithRecallFrom(facts), Overlap.Around(deployment, facts));
        var response = Measure(duty, Grounds.WithRecalls(facts, duty.Instructions)) with { EventAt = duty.EventAt };
        response = duty.Instructions.Count == 1 ? response : response.Adding(
            $"The instructions for {Say.List(duty.Instructions.Select(each => $"{each.Service.Title()} at {each.At.Clock()}"))} overlap, "
            + "so they add up against the first one's baseline and give at most one strike.");
        if (LoadPortfolios.Beside(resource, deployment) is not { } sum)
        {
            return response;
        }

        // 8.1.1.4.2(8), 8.1.1.4.4(1)(c): it is after a miss that ERCOT examines each load.
        var together = LoadPortfolios.Measure(resource.Rulebook, sum);
        var spared = response.Strike && together.Result == Result.Pass && deployment.Service.IsOnRelay();
        return (response with { Measured = response.Measured with { Grounds = response.Measured.Grounds.And(together.Grounds) } })
            .Adding(together.Explanation + (spared ? " ERCOT may therefore not look further at this load." : ""));
    }

    /// <summary>Its sentence does not say whether a failure is a strike, since that depends on the state.</summary>
    public static Response Measure(Rulebook rulebook, TestReading test)
    {
        if (test is not { InstructedMw: not null, LoadBeforeMw: { } before, LoadAfterMw: { } after })
        {
            return new(Measurement.Lacking(test, test.MissingFor(ResourceKind.Load)!));
        }

        var instruction = new Deployment(test.At, test.Service) { InstructedMw = test.InstructedMw, AwardMw = test.AwardMw };
        return InTime(new(rulebook, instruction, [instruction]), before, after, Grounds.Of(test));
    }

    private static bool Covers(Resource resource, Deployment deployment) =>
        Cover(resource, deployment.Service) && !FastFrequencyResponse.Covers(resource, deployment);

    private static void Apply(Standing standing, Deployment deployment) =>
        ResponseStrikes.Raise(standing, Measure(standing.Resource, deployment), Reason.LoadResponse, deployment.Service.Reserve().Deployment);

    private static Response Measure(LoadDuty duty, Grounds grounds)
    {
        var (own, unsized, baseline) = (duty.Own, duty.IsUnsized, duty.SizedBaselineMw);
        if (own.RecalledAt <= own.DueAt() && (baseline, own.LoadAtRecallMw ?? own.LoadMw) is ({ } before, { } after)
            && InTime(duty, before, after, grounds, own.LoadAtRecallMw is null ? null : "the recall") is { InBand: true } early)
        {
            return early.Adding($"The recall at {own.RecalledAt?.Clock()} ended the duty.");
        }

        if (own.RecalledAt < own.DueAt())
        {
            return Response.NeverDue(own, grounds);
        }

        if ((baseline, own.LoadMw) is not ({ } baselineMw, { } loadMw))
        {
            return new(Measurement.Lacking(own, unsized ? "instructed_mw" : baseline is null ? "baseline_mw" : "load_mw") with { Grounds = grounds });
        }

        var response = InTime(duty, baselineMw, loadMw, grounds);
        var (result, figures) = response.InBand ? LoadHold.Judge(duty, baselineMw)
            : (Result.Fail, response.Strike ? "That is a strike." : "That is no strike.");
        return response.Adding(figures, result);
    }

    private static Response InTime(LoadDuty duty, decimal baselineMw, decimal loadMw, Grounds grounds, string? when = null)
    {
        var (own, response) = (duty.Own, baselineMw - loadMw);
        var band = duty.BandAt(own.JudgedAt());
        var strike = response * 100 < duty.StrikeBasisMwAt(own.JudgedAt()) * band.Low.Value;
        var figures = $"Load went from a baseline of {Say.Mw(baselineMw)} to {Say.Mw(loadMw)} "
            + $"at {when ?? $"minute {own.Service.Reserve().Minutes}"}, a response of {Say.Mw(response)}; {band}.";
        return new(new(own.At, Measurement.PassIf(band.Holds(response)), figures, grounds.Using(band.Low, band.High)), strike, band.Holds(response));
    }
}

using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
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
        Deployments = new(Covers, (resource, deployment) => Measure(resource.Rulebook, deployment).Measured, Apply),
        Pools = (resource, service, other) => Cover(resource, service) && service.IsOnRelay() && other.IsOnRelay(),
        Strikes = (standing, day) => Cover(standing.Resource, standing.Service) ? [ResponseStrikes.On(standing, Reason.LoadResponse, day)] : [],
        Deadlines = (standing, day) => Cover(standing.Resource, standing.Service) && standing.Service.IsOnRelay()
            ? ResponseDeadlines.YearlyTest(standing, day, Reason.LoadResponse, DeadlineKind.LoadTestDue, "a Load interruption test")
            : [],
    };

    public static bool Cover(Resource resource, Service service) =>
        resource.Rulebook.Applies(Rule.LoadResponse) && resource.Kind == ResourceKind.Load && service.IsReserve();

    public static Response Measure(Rulebook rulebook, Deployment deployment)
    {
        if (deployment is not { InstructedMw: { } instructed, BaselineMw: { } baseline, LoadMw: { } load })
        {
            return new(Measurement.Lacking(deployment, deployment.MissingAtFixedMinutes(ResourceKind.Load)!));
        }

        var (response, band) = InTime(rulebook, deployment, deployment.Service, instructed, deployment.AwardMw, baseline, load);
        if (!response.InBand)
        {
            return response;
        }

        var (least, most) = (baseline - deployment.HighestLoadMw, baseline - deployment.LowestLoadMw);
        var (result, held) = (least, most) switch
        {
            ({ } fell, _) when fell < band.LeastMw =>
                (Result.Fail, $"It was not held until the recall: it fell to {Say.Mw(fell)}. That is no strike."),
            (_, { } rose) when rose > band.MostMw =>
                (Result.Fail, $"It was not held until the recall: it rose to {Say.Mw(rose)}. That is no strike."),
            ({ } fell, { } rose) => (Result.Pass, $"Until the recall it stayed from {Say.Number(fell)} to {Say.Mw(rose)}."),
            _ => (Result.NotAssessed, "It is no strike, but whether it was held is not assessed: that needs "
                + (deployment.FromTelemetry ? "recalled_at, and telemetry until then." : "highest_load_mw and lowest_load_mw.")),
        };
        return response with { Measured = response.Measured with { Result = result, Explanation = $"{response.Measured.Explanation} {held}" } };
    }

    public static Response Measure(Rulebook rulebook, TestReading test) =>
        test is { InstructedMw: { } instructed, LoadBeforeMw: { } before, LoadAfterMw: { } after }
            ? InTime(rulebook, test, test.Service, instructed, test.AwardMw, before, after).Response
            : new(Measurement.Lacking(test, test.MissingFor(ResourceKind.Load)!));

    private static bool Covers(Resource resource, Deployment deployment) =>
        Cover(resource, deployment.Service) && !FastFrequencyResponse.Covers(resource, deployment);

    private static void Apply(Standing standing, Deployment deployment) => ResponseStrikes.Raise(
        standing, Measure(standing.Resource.Rulebook, deployment), Reason.LoadResponse, deployment.Service.Reserve().Deployment);

    private static (Response Response, ResponseBand Band) InTime(
        Rulebook rulebook, Fact fact, Service service, decimal instructedMw, decimal? awardMw, decimal baselineMw, decimal loadMw)
    {
        var (day, lesser) = (fact.When().Day(), Math.Min(instructedMw, awardMw ?? instructedMw));
        var band = new ResponseBand(rulebook.On(day, Setting.LoadLowPercent), instructedMw, rulebook.On(day, Setting.LoadHighPercent), lesser);
        var response = baselineMw - loadMw;

        // For RRS and ECRS a failure is measured against the award, which a request may exceed.
        var strike = response * 100 < (service.IsOnRelay() ? lesser : instructedMw) * band.Low.Value;
        var inBand = band.Holds(response);
        var figures = $"Load went from a baseline of {Say.Mw(baselineMw)} to {Say.Mw(loadMw)} at minute {service.Reserve().Minutes}, "
            + $"a response of {Say.Mw(response)}; {band}." + (inBand ? "" : strike ? " That is a strike." : " That is no strike.");
        return (new(new(fact.When(), Measurement.PassIf(inBand), figures, Grounds.Of(fact).Using(band.Low, band.High)), strike, inBand), band);
    }
}

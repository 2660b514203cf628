using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>RRS from Fast Frequency Response, where too much is a failure like too little: 8.1.1.1(10), (11); 8.1.1.4.2(4).</summary>
internal static class FastFrequencyResponse
{
    public static RuleDefinition Definition { get; } = new(Rule.FastFrequencyResponse, Service.Rrs)
    {
        Deployments = new(Covers, (resource, deployment) => Measure(resource, deployment).Measured, Apply),
        Strikes = (standing, day) => [ResponseStrikes.On(standing, Reason.Ffr, day)],
        Deadlines = (standing, day) => standing.Memory<ResponseRecord>().HasAny(Reason.Ffr)
            ? ResponseDeadlines.YearlyTest(standing, day, Reason.Ffr, DeadlineKind.FfrTestDue, "an FFR test")
            : [],
    };

    public static bool Covers(Resource resource, Deployment deployment) => deployment.Ffr && resource.Rulebook.Applies(Rule.FastFrequencyResponse);

    public static Response Measure(Resource resource, Deployment given)
    {
        var deployment = given.WithRecallFrom(resource.Record.Facts);
        var (rulebook, day, grounds) = (resource.Rulebook, deployment.At.Day(), Grounds.WithRecalls(resource.Record.Facts, deployment));
        if ((deployment.AwardMw ?? deployment.InstructedMw, deployment.ResponseMw) is not ({ } award, { } response))
        {
            return new(Measurement.Lacking(deployment, deployment.MissingForFfr()!));
        }

        var band = new ResponseBand(rulebook.On(day, Setting.FfrLowPercent), award, rulebook.On(day, Setting.FfrHighPercent), award);
        var measured = new Measurement(
            deployment.At, Result.Fail, $"The Fast Frequency Response was {Say.Mw(response)}; {band}.", grounds.Using(band.Low, band.High));
        return band.Holds(response) ? Sustained(new(measured, InBand: true), deployment, band)
            : deployment.RecalledAt < deployment.DueAt() ? Response.NeverDue(deployment, grounds)
            : new Response(measured, Strike: true).Adding("That is a strike.");
    }

    private static void Apply(Standing standing, Deployment deployment)
    {
        var response = Measure(standing.Resource, deployment);
        ResponseStrikes.Raise(standing, response, Reason.Ffr, response.InBand ? Clause.FfrSustained : Clause.Ffr);
    }

    /// <summary>8.1.1.4.2(4). Letting go is not among the failures that 8.1.1.1(11) counts.</summary>
    private static Response Sustained(Response response, Deployment deployment, ResponseBand band)
    {
        var period = $"for {Deployment.FfrSustainedMinutes} minutes or until the recall";
        var needs = deployment.FromTelemetry ? "telemetry until then" : "lowest_response_mw";
        return (deployment.LowestResponseMw ?? (deployment.FromTelemetry ? null : deployment.BaselineMw - deployment.HighestLoadMw)) switch
        {
            null => response.Adding($"It is no strike, but whether it was held {period} is not assessed: that needs {needs}.", Result.NotAssessed),
            { } fell when fell < band.LeastMw => response.Adding($"It was not held {period}: it fell to {Say.Mw(fell)}. That is no strike."),
            { } least => response.Adding($"It was held {period}, at {Say.Mw(least)} or more.", Result.Pass),
        };
    }
}

using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>RRS from Fast Frequency Response, where too much is a failure like too little: 8.1.1.1(10), (11).</summary>
internal static class FastFrequencyResponse
{
    public static RuleDefinition Definition { get; } = new(Rule.FastFrequencyResponse, Service.Rrs)
    {
        Deployments = new(Covers, (resource, deployment) => Measure(resource.Rulebook, deployment).Measured, Apply),
        Strikes = (standing, day) => [ResponseStrikes.On(standing, Reason.Ffr, day)],
        Deadlines = (standing, day) => standing.Memory<ResponseRecord>().HasAny(Reason.Ffr)
            ? ResponseDeadlines.YearlyTest(standing, day, Reason.Ffr, DeadlineKind.FfrTestDue, "an FFR test")
            : [],
    };

    public static bool Covers(Resource resource, Deployment deployment) => deployment.Ffr && resource.Rulebook.Applies(Rule.FastFrequencyResponse);

    private static void Apply(Standing standing, Deployment deployment) =>
        ResponseStrikes.Raise(standing, Measure(standing.Resource.Rulebook, deployment), Reason.Ffr, Clause.Ffr);

    public static Response Measure(Rulebook rulebook, Deployment deployment)
    {
        if ((deployment.AwardMw ?? deployment.InstructedMw, deployment.ResponseMw) is not ({ } award, { } response))
        {
            return new(Measurement.Lacking(deployment, deployment.MissingForFfr()!));
        }

        var day = deployment.At.Day();
        var band = new ResponseBand(rulebook.On(day, Setting.FfrLowPercent), award, rulebook.On(day, Setting.FfrHighPercent), award);
        var inBand = band.Holds(response);
        return new(
            new(deployment.At, Measurement.PassIf(inBand),
                $"The Fast Frequency Response was {Say.Mw(response)}; {band}.{(inBand ? "" : " That is a strike.")}",
                Grounds.Of(deployment).Using(band.Low, band.High)),
            !inBand, inBand);
    }
}

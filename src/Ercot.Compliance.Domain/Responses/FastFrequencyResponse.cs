using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Responses;

/// <summary>RRS from Fast Frequency Response, where too much is a failure like too little: 8.1.1.1(10), (11).</summary>
internal static class FastFrequencyResponse
{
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

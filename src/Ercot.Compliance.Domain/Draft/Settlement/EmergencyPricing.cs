using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>Chooses the curve that prices a Resource's Emergency Base Points: 6.6.9(2) and 6.6.9.1(2).</summary>
/// <param name="onProxy">Price on the whole proxy curve, and not only below the first point of the offer.</param>
internal sealed class EmergencyPricing(Rulebook rulebook, bool onProxy, FaultList faults)
{
    /// <summary>Adds a fault when the row lacks a figure that its prices need.</summary>
    public (List<PricedBasePoint> Priced, List<CurvePoint> Proxy) Price(
        EmergencyInterval row, List<EmergencyBasePoint> basePoints, List<CurvePoint> offer)
    {
        var proxy = Proxy(row, offer);
        var levels = basePoints.Select(point => point.EbpMw).Append(row.BpMw).ToList();
        var underOffer = offer.Count > 0 && levels.Min() < offer[0].Mw;
        if (proxy is null && (onProxy || underOffer))
        {
            faults.Refuse(row, null, $"{row.Resource} needs a proxy offer curve in {row.Interval}"
                + $"{(underOffer ? $", as its offer starts at {Say.Mw(offer[0].Mw)}" : "")}. "
                + $"Expected lsl_mw and hsl_mw{(offer.Count == 0 ? ", and output_schedule_mw unless it is wind" : "")}.");
        }

        var points = onProxy ? proxy ?? [] : [.. (proxy ?? offer).Where(point => offer.Count > 0 && point.Mw <= offer[^1].Mw)];
        if (row.MitigatedOfferCap is null && (points.Count == 0 || levels.Max() > points[^1].Mw))
        {
            faults.Refuse(row, "mitigated_offer_cap", $"Expected a value: {row.Resource} "
                + (points.Count == 0 ? $"has no offer curve in {row.Interval.Hour}." : $"goes past its curve's end at {Say.Mw(points[^1].Mw)}."));
        }

        var curve = new OfferCurve(points, row.MitigatedOfferCap ?? default);
        return (
            basePoints.ConvertAll(point => new PricedBasePoint(point.EbpMw, point.TlmpSeconds, curve.MeanPrice(row.BpMw, point.EbpMw))),
            proxy?.Count > offer.Count ? proxy : []);
    }

    private List<CurvePoint>? Proxy(EmergencyInterval row, List<CurvePoint> offer)
    {
        if (row is not { LslMw: { } lsl, HslMw: { } hsl })
        {
            return null;
        }

        var day = row.Interval.OperatingDay;
        var curves = new ProxyCurves(lsl, hsl, -rulebook[Setting.OfferFloorBelowZero].On(day), rulebook[Setting.OfferCap].On(day));
        if (offer.Exists(point => point.Price < curves.OfferFloor || point.Price > curves.OfferCap))
        {
            faults.Refuse(row, null, $"The offer of {row.Resource} in {row.Interval.Hour} lies outside the floor of {Say.Number(curves.OfferFloor)} "
                + $"and the cap of {Say.Number(curves.OfferCap)} $/MWh, so no proxy curve fits it. Set offer-cap for that day in a rulebook.");
        }

        return offer.Count > 0 ? curves.Extending(offer)
            : row.Wind ? curves.ForWind()
            : row.OutputScheduleMw is { } schedule ? curves.FromOutputSchedule(schedule)
            : null;
    }
}

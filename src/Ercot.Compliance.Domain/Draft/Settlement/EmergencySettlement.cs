using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>The payment for an emergency power increase or an unannounced test, and its charge to load: 6.6.9.</summary>
internal static class EmergencySettlement
{
    public static EmergencyStatement Settle(EmergencyInput input, Rulebook rulebook, bool onProxy = false)
    {
        rulebook.RequireSettlement();
        var faults = new FaultList();
        EmergencyChecks.Check(input, faults);
        faults.ThrowIfAny();

        var pricing = new EmergencyPricing(rulebook, onProxy, faults);
        var basePoints = input.BasePoints.ToLookup(row => (row.Resource.Folded(), row.Interval));
        var offers = input.Offers.OrderBy(row => row.Mw).ToLookup(row => (row.Resource.Folded(), row.Hour), row => new CurvePoint(row.Mw, row.Price));
        var payments = input.Intervals.OrderBy(row => row.Interval.Start).ThenBy(row => row.Resource, StringComparer.OrdinalIgnoreCase).Select(row =>
        {
            var name = row.Resource.Folded();
            var (priced, proxy) = pricing.Price(row, [.. basePoints[(name, row.Interval)]], [.. offers[(name, row.Interval.Hour)]]);
            return Pay(row, priced, proxy);
        }).ToList();
        faults.ThrowIfAny();

        var totals = payments.GroupBy(payment => (payment.Interval, payment.Qse.Folded()))
            .Select(group => new EmergencyQseTotal(group.First().Qse, group.Key.Interval, group.Sum(payment => payment.Emreamt))).ToList();
        var shares = input.Shares.OrderBy(row => row.Qse, StringComparer.OrdinalIgnoreCase).ToLookup(row => row.Interval);
        var charges = totals.GroupBy(total => total.Interval, total => total.Emreamtqsetot)
            .SelectMany(interval => Charge(interval.Sum(), [.. shares[interval.Key]]));
        return new(rulebook.Name, onProxy, payments, totals, [.. charges]);
    }

    private static EmergencyPayment Pay(EmergencyInterval row, List<PricedBasePoint> points, List<CurvePoint> proxy)
    {
        var megawattSeconds = points.Sum(point => point.Ebp * point.Tlmp);
        decimal? ebpwapr = megawattSeconds == 0 ? null : points.Sum(point => point.Ebppr * point.Ebp * point.Tlmp) / megawattSeconds;
        var emrepr = ebpwapr > row.Rtspp ? ebpwapr.Value - row.Rtspp : 0;
        var aebp = megawattSeconds / NodaConstants.SecondsPerHour;
        var emre = Math.Max(0, Math.Min(aebp, row.RtmgMwh) - (row.BpMw / SettlementInterval.PerHour));

        // 8.1.1.2(7): a retest that the QSE asked for earns nothing.
        var emreamt = row.Cause == EmergencyCause.Retest ? 0 : Money.ToCents(-emrepr * emre);
        return new(
            row.Resource, row.Qse, row.Interval, row.Cause, row.BpMw, row.RtmgMwh, row.Rtspp, points, proxy,
            ebpwapr, emrepr, aebp, emre, emreamt, row.ErcotEmreamt);
    }

    private static IEnumerable<EmergencyCharge> Charge(decimal emreamttot, List<LoadRatioShare> shares) => shares.Zip(
        Money.Apportion(-emreamttot, shares.ConvertAll(share => share.Lrs)),
        (share, amount) => new EmergencyCharge(share.Qse, share.Interval, emreamttot, share.Lrs, amount, share.ErcotLaemreamt));
}

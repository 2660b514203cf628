using Ercot.Compliance.Domain.Intake;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>What the emergency tables must hold, taken together, before anything is paid.</summary>
internal static class EmergencyChecks
{
    /// <summary>Shares are published rounded, so thirds must pass.</summary>
    private const decimal ShareTolerance = 0.00001m;

    public static void Check(EmergencyInput input, FaultList faults)
    {
        faults.RefuseRepeats(input.Intervals, row => $"{row.Resource} in {row.Interval}");
        faults.RefuseRepeats(input.Offers, row => $"The offer of {row.Resource} at {Say.Mw(row.Mw)} in {row.Hour}");
        faults.RefuseRepeats(input.Shares, row => $"The share of {row.Qse} in {row.Interval}");
        CheckBasePoints(input, faults);
        CheckOffers(input, faults);
        CheckShares(input, faults);
    }

    private static void CheckBasePoints(EmergencyInput input, FaultList faults)
    {
        var points = input.BasePoints.ToLookup(row => (row.Resource.Folded(), row.Interval));
        foreach (var row in input.Intervals)
        {
            if (points[(row.Resource.Folded(), row.Interval)].Sum(point => point.TlmpSeconds) is not SettlementInterval.Seconds and var seconds)
            {
                faults.Refuse(row, null, $"The Emergency Base Points of {row.Resource} in {row.Interval} last {Say.Number(seconds)} s. "
                    + $"Expected tlmp_seconds to add up to {SettlementInterval.Seconds}.");
            }
        }

        var settled = input.Intervals.Select(row => (row.Resource.Folded(), row.Interval)).ToHashSet();
        foreach (var stray in points.Where(group => !settled.Contains(group.Key)).Select(group => group.First()))
        {
            faults.Refuse(stray, null, $"The emergency-intervals table has no row for {stray.Resource} in {stray.Interval}.");
        }
    }

    private static void CheckOffers(EmergencyInput input, FaultList faults)
    {
        foreach (var curve in input.Offers.OrderBy(point => point.Mw).GroupBy(point => (point.Resource.Folded(), point.Hour)))
        {
            foreach (var (lower, higher) in curve.Zip(curve.Skip(1)).Where(pair => pair.Second.Price < pair.First.Price))
            {
                faults.Refuse(higher, "offer_price", $"The offer curve of {higher.Resource} in {higher.Hour} falls from ${Say.Number(lower.Price)} "
                    + $"at {Say.Mw(lower.Mw)} to ${Say.Number(higher.Price)} at {Say.Mw(higher.Mw)}. Expected prices that never fall.");
            }
        }
    }

    private static void CheckShares(EmergencyInput input, FaultList faults)
    {
        var shares = input.Shares.ToLookup(row => row.Interval);
        foreach (var interval in shares.Where(interval => Math.Abs(interval.Sum(row => row.Lrs) - 1) > ShareTolerance))
        {
            faults.Refuse(interval.First(), "lrs", $"The Load Ratio Shares of {interval.Key} add up to {Say.Number(interval.Sum(row => row.Lrs))}. "
                + "Expected 1: one row may stand for all other QSEs.");
        }

        foreach (var row in input.Intervals.DistinctBy(row => row.Interval).Where(row => shares.Count > 0 && !shares.Contains(row.Interval)))
        {
            faults.Refuse(row, null, $"The load-ratio-shares table has no row for {row.Interval}.");
        }

        var settled = input.Intervals.Select(row => row.Interval).ToHashSet();
        foreach (var row in input.Shares.Where(row => row.ErcotLaemreamt is not (null or 0) && !settled.Contains(row.Interval)))
        {
            faults.Refuse(row, "ercot_laemreamt", $"The emergency-intervals table has no row for {row.Interval} to check this charge against.");
        }
    }
}

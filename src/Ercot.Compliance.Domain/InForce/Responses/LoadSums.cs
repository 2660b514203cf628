using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.InForce.Responses;

/// <summary>Adds up the deployments of loads that have one QSE, service and instant. It reads no threshold, so any rulebook can judge a sum.</summary>
internal static class LoadSums
{
    /// <summary>Earlier deployments are under the draft, which judges no sum.</summary>
    private static readonly Lazy<Instant> First = new(() =>
        BuiltInRulebooks.Names.Select(BuiltInRulebooks.Find).First(book => book!.Applies(Rule.LoadPortfolio))!.InForceFrom!.Value.Start());

    public static bool MayFollowFrom(Resource resource, Fact fact) =>
        resource.Kind == ResourceKind.Load && fact is Deployment or Recall && fact.When() >= First.Value;

    public static IEnumerable<Derived> In(IEnumerable<Resource> market) =>
        from load in market
        where load.Kind == ResourceKind.Load
        from deployment in load.Record.Facts.OfType<Deployment>()
        where deployment.At >= First.Value && load.QseAt(deployment.At) != Registration.UnknownQse
        let share = Share.Of(load, deployment)
        where share is not null
        group share by (load.QseAt(deployment.At).ToUpperInvariant(), deployment.Service, deployment.At) into together
        where together.Count() > 1
        let sum = Sum([.. together.OrderBy(share => share.Load.Name, StringComparer.OrdinalIgnoreCase)])
        from share in together
        select new Derived(share.Load, sum, share.Load, share.Own.Key());

    private static LoadSum Sum(List<Share> shares)
    {
        var (first, known) = (shares[0].Own, shares.TrueForAll(share => share.ResponseMw is not null));
        var ceilingMw = Math.Min(shares.Sum(share => share.GivenMw), shares.Sum(share => share.AwardMw));
        var sum = new LoadSum(
            first.At, first.Service, [.. shares.Select(share => share.Load.Name)], shares.Sum(share => share.RequestedMw), ceilingMw,
            known ? shares.Sum(share => share.ResponseMw) : null);
        var held = shares.Where(share => share.Own.RecalledAt == first.RecalledAt).Select(share => share.HeldMw).OfType<(decimal, decimal)>().ToList();
        if (held.Count < shares.Count)
        {
            return sum;
        }

        var (least, most) = (held.Sum(one => one.Item1), held.Sum(one => one.Item2));
        var widest = held.Max(one => one.Item2 - one.Item1);
        return sum with { Hold = new(least, most, most - widest, least + widest) };
    }

    /// <param name="GivenMw">All that was asked of the load. Where its instructions overlap, this and the award are its own ceiling.</param>
    private sealed record Share(
        Resource Load, Deployment Own, decimal RequestedMw, decimal GivenMw, decimal AwardMw, decimal? ResponseMw, (decimal, decimal)? HeldMw)
    {
        /// <summary>Null for Fast Frequency Response, and for a duty that was recalled before it fell due.</summary>
        public static Share? Of(Resource load, Deployment deployment)
        {
            var own = deployment.WithRecallFrom(load.Record.Facts);
            if (own.Ffr || own.RecalledAt <= own.DueAt())
            {
                return null;
            }

            var duty = new LoadDuty(load.Rulebook, own, Overlap.Around(deployment, load.Record.Facts));
            var (requestedMw, ceilingMw, baselineMw) = (duty.FloorMwAt(own.DueAt()), duty.CeilingMwAt(own.DueAt()), duty.SizedBaselineMw);
            var held = (baselineMw - own.HighestLoadMw, baselineMw - own.LowestLoadMw) is ({ } least, { } most) ? (least, most) : default((decimal, decimal)?);
            return duty.Instructions.Count == 1
                ? new(load, own, requestedMw, requestedMw, own.AwardMw ?? requestedMw, baselineMw - own.LoadMw, held)
                : new(load, own, requestedMw, ceilingMw, ceilingMw, baselineMw - own.LoadMw, null);
        }
    }
}

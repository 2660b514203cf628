using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>A QSE's sums in one run, for Provided Regulation. A target is a Base Point or a Scheduled Power Consumption Snapshot.</summary>
internal sealed class RegulationShare
{
    private static readonly Product[] Reserves = [Product.Rrs, Product.Ecrs, Product.Nonspin];

    private readonly HashSet<string> uncounted = [];
    private readonly HashSet<DynamicSchedule> schedules = [];
    private decimal? resourcesMw = 0;

    public bool Regulates { get; private set; }

    public bool NoGovernor { get; private set; }

    public decimal AllTargetsMw { get; private set; }

    public decimal RegulatingTargetsMw { get; private set; }

    public decimal ReservesMw { get; private set; }

    /// <summary>The QSE's load and trades count once, however many of its Resources are dynamically scheduled.</summary>
    public decimal? ProvidedMw => resourcesMw + schedules.Count switch { 0 => 0, 1 => schedules.First().NetMw, _ => null };

    public IEnumerable<string> Needs => (schedules.Count > 1 ? ["the same load and trades on each ONDSRREG row of a run"] : Lacking)
        .Concat(resourcesMw is null ? ["the output and the Base Point or Scheduled Power Consumption of each regulating Resource"] : []);

    public IEnumerable<string> Uncounted => ProvidedMw is null ? uncounted.Append("another QSE's Provided Regulation") : uncounted;

    private IEnumerable<string> Lacking => schedules.SelectMany(schedule => schedule.Missing);

    public void Add(ScedRow row)
    {
        var target = row.IsLoad ? row.ScheduledConsumptionMw ?? row.BasePointMw : row.BasePointMw;
        AllTargetsMw += Counted(target, Statuses.IsOffLine(row.Status), row.IsLoad ? "Scheduled Power Consumption" : "a Base Point");
        foreach (var reserve in Reserves)
        {
            var none = !(row.Carried[reserve] > 0) || (reserve == Product.Rrs && row.RrsDeployed == false);
            ReservesMw += Counted(row.Deployed[reserve], none, none ? "" : $"{reserve.Title()} Deployed MW");
        }

        if (row.Design == MarketDesign.CoOptimised ? row.Carried is { RegUp: > 0 } or { RegDown: > 0 } : Statuses.IsRegulating(row.Status))
        {
            var dynamic = row.Status == Statuses.DynamicallyRegulating;
            (Regulates, NoGovernor) = (true, NoGovernor || row.GovernorResponseMw is null);
            RegulatingTargetsMw += target ?? 0;
            resourcesMw += (dynamic ? row.PowerMw : row.IsLoad ? target - row.PowerMw : row.PowerMw - target) - (row.GovernorResponseMw ?? 0);
            schedules.UnionWith(dynamic ? [row.Schedule ?? DynamicSchedule.Unknown] : []);
        }
    }

    private decimal Counted(decimal? mw, bool noneIsDue, string column)
    {
        if (mw is null && !noneIsDue)
        {
            uncounted.Add(column);
        }

        return mw ?? 0;
    }
}

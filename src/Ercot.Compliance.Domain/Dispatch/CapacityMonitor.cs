using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The Ancillary Services Capacity Monitor, 6.5.7.5, for each SCED run that it is shown.</summary>
internal sealed class CapacityMonitor
{
    private readonly Dictionary<(Instant At, string Qse), CapacityTotals> totals = [];
    private readonly HashSet<(Instant At, bool IsLoad)> seen = [];

    public void Add(ScedRow row)
    {
        var key = (row.At, Qse: row.Qse ?? Registration.UnknownQse);
        var own = PartOf(row, CapacityTotals.Zero(row.At, key.Qse));
        totals[key] = totals.TryGetValue(key, out var others) ? others.Add(own) : own;
        seen.Add((row.At, row.IsLoad));
    }

    /// <summary>For each run, the system and then each QSE.</summary>
    public IEnumerable<CapacityTotals> Totals() =>
        from run in totals.Values.GroupBy(own => own.At).OrderBy(run => run.Key)
        let system = run.Aggregate(CapacityTotals.Zero(run.Key, null), (sum, own) => sum.Add(own))
        from row in run.OrderBy(own => own.Qse, StringComparer.OrdinalIgnoreCase).Prepend(system)
        select WithoutUnseen(row);

    private static CapacityTotals PartOf(ScedRow row, CapacityTotals zero)
    {
        if (Statuses.IsOut(row.Status))
        {
            return zero;
        }

        var carried = row.Carried;
        if (Statuses.IsOffLine(row.Status))
        {
            return zero with { NonspinOffLineMw = Kilowatts.Rounded(carried.Nonspin) };
        }

        var regulating = zero with
        {
            UndeployedRegUpMw = Within(carried.RegUp, carried.RegUp - row.AboveBasePointMw),
            UndeployedRegDownMw = Within(carried.RegDown, carried.RegDown + row.AboveBasePointMw),
        };
        return row.IsLoad ? PartOfLoad(row, regulating) : PartOfGenerator(row, regulating);
    }

    /// <summary>A load can shed no more than it draws: 8.1.2.3.2(2).</summary>
    private static CapacityTotals PartOfLoad(ScedRow row, CapacityTotals part)
    {
        var rrs = Within(row.Carried.Rrs, row.PowerMw);
        part = part with { NonspinLoadMw = Within(row.Carried.Nonspin, row.PowerMw) };
        return row.Kind == ResourceKind.ControllableLoad ? part with { RrsControllableLoadMw = rrs } : part with { RrsLoadMw = rrs };
    }

    /// <summary>Capacity that is making energy is not in reserve: 8.1.2.3.2(1) and (3).</summary>
    private static CapacityTotals PartOfGenerator(ScedRow row, CapacityTotals part)
    {
        var curve = Statuses.HasOutputSchedule(row.Status) ? false : row.HasOfferCurve;
        var nonspin = Kilowatts.Rounded(row.Carried.Nonspin);
        var (up, down) = (NotNegative(row.Published.HdlMw - row.BasePointMw), NotNegative(row.BasePointMw - row.Published.LdlMw));
        return part with
        {
            RrsGenerationMw = Within(row.Carried.Rrs, row.HslMw - row.PowerMw),
            NonspinOnLineMw = If(curve, nonspin),
            NonspinOutputScheduleMw = If(!curve, nonspin),
            IncreaseWithCurveMw = If(curve, up),
            DecreaseWithCurveMw = If(curve, down),
            IncreaseWithoutCurveMw = If(!curve, up),
            DecreaseWithoutCurveMw = If(!curve, down),
        };
    }

    private static decimal? If(bool? applies, decimal? mw) => applies == false || mw == 0 ? 0 : applies == true ? mw : null;

    private static decimal? NotNegative(decimal? mw) => mw < 0 ? 0 : Kilowatts.Rounded(mw);

    private static decimal? Within(decimal? carried, decimal? room) =>
        carried == 0 ? 0 : carried is { } most && room is { } left ? NotNegative(Math.Min(most, left)) : null;

    /// <summary>A file that was not given is unknown too. Regulation comes from both.</summary>
    private CapacityTotals WithoutUnseen(CapacityTotals row) =>
        !seen.Contains((row.At, true))
            ? row with { RrsLoadMw = null, RrsControllableLoadMw = null, NonspinLoadMw = null, UndeployedRegUpMw = null, UndeployedRegDownMw = null }
        : seen.Contains((row.At, false)) ? row
        : new(
            row.At, row.Qse, null, row.RrsLoadMw, row.RrsControllableLoadMw, null, row.NonspinLoadMw, null, null, null, null, null, null, null, null);
}

using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Telemetry;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>What the Resource Limit Calculator gives: 6.5.7.2. A limit is null when an input is unknown or no formula applies.</summary>
internal readonly record struct ResourceLimits(decimal? HaslMw, decimal? LaslMw, decimal? HdlMw, decimal? LdlMw)
{
    private const int ScedMinutes = 5;
    private const int RegulationMinutes = 5;
    private const int RrsMinutes = 10;

    /// <summary>The section has no formula for a load, and only a Resource that is on line is dispatched.</summary>
    public static ResourceLimits Of(ScedRow row)
    {
        var limits = row.IsLoad || Statuses.IsOut(row.Status) ? default
            : row.Design == MarketDesign.CoOptimised ? CoOptimised(row)
            : WithResponsibilities(row);
        return row.Status is null || Statuses.IsOffLine(row.Status) ? limits with { HdlMw = null, LdlMw = null } : limits;
    }

    /// <summary>SURAMP, paragraph (5), never below zero: 6.5.7.1.13(2)(a).</summary>
    public static decimal? ScedRampUpMwPerMinute(ScedRow row)
    {
        if (row.Design == MarketDesign.CoOptimised)
        {
            return row.RampUpMwPerMinute;
        }

        // With no RRS the emergency rate cannot bind, as it is never under the normal one.
        var emergency = row.EmergencyRampMwPerMinute ?? (row.Carried.Rrs == 0 ? row.RampUpMwPerMinute : null);
        var rate = row.RrsDeployed == true && row.Carried.Rrs > 0 ? emergency : row.RampUpMwPerMinute;
        return Max(0, Min(rate - (row.Carried.RegUp / RegulationMinutes), emergency - (row.Carried.Rrs / RrsMinutes)));
    }

    /// <summary>SDRAMP, paragraph (6).</summary>
    public static decimal? ScedRampDownMwPerMinute(ScedRow row) => row.Design == MarketDesign.CoOptimised
        ? row.RampDownMwPerMinute
        : Max(0, row.RampDownMwPerMinute - (row.Carried.RegDown / RegulationMinutes));

    private static ResourceLimits WithResponsibilities(ScedRow row)
    {
        var carried = row.Carried;
        var ecrs = carried.Ecrs ?? (row.OperatingDay < MarketDesigns.EcrsBegan ? 0 : null);
        var lasl = row.LslMw + carried.RegDown;
        var hasl = Max(lasl, row.HslMw - (carried.Rrs + carried.RegUp + carried.Nonspin + ecrs));
        return new(hasl, lasl, Min(Highest(row), hasl), Max(Lowest(row), lasl));
    }

    private static ResourceLimits CoOptimised(ScedRow row)
    {
        var (hdl, ldl) = (Min(Highest(row), row.HslMw), Max(Lowest(row), row.LslMw));
        return (row.Kind, row.Status) switch
        {
            (ResourceKind.Storage, Statuses.OnHold) => new(null, null, 0, 0),
            (ResourceKind.Storage, Statuses.OnTest) when Max(Min(row.PowerMw, row.HslMw), row.LslMw) is var held => new(null, null, held, held),
            (_, Statuses.Shutdown) => new(null, null, Lowest(row), ldl),
            (_, Statuses.Startup) => new(null, null, hdl, Highest(row)),
            _ => new(null, null, hdl, ldl),
        };
    }

    private static decimal? Highest(ScedRow row) => row.PowerMw + (ScedRampUpMwPerMinute(row) * ScedMinutes);

    private static decimal? Lowest(ScedRow row) => row.PowerMw - (ScedRampDownMwPerMinute(row) * ScedMinutes);

    private static decimal? Min(decimal? first, decimal? second) => first is { } a && second is { } b ? Math.Min(a, b) : null;

    private static decimal? Max(decimal? first, decimal? second) => first is { } a && second is { } b ? Math.Max(a, b) : null;
}

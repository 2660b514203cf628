using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using static Ercot.Compliance.Domain.Dispatch.Kilowatts;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>The checks that one SCED row settles by itself.</summary>
internal static class RunChecks
{
    public static void Run(ScedRow row, CheckLog log)
    {
        var (ours, theirs) = (ResourceLimits.Of(row), row.Published);
        CompareLimit(DispatchCheck.HaslDiffers, "HASL", ours.HaslMw, theirs.HaslMw, row, log);
        CompareLimit(DispatchCheck.LaslDiffers, "LASL", ours.LaslMw, theirs.LaslMw, row, log);
        CompareLimit(DispatchCheck.HdlDiffers, "HDL", ours.HdlMw, theirs.HdlMw, row, log);
        CompareLimit(DispatchCheck.LdlDiffers, "LDL", ours.LdlMw, theirs.LdlMw, row, log);
        CheckBasePoint(row, theirs.LdlMw ?? ours.LdlMw, theirs.HdlMw ?? ours.HdlMw, log);
        CheckRegulatingStatus(row, log);
    }

    private static void CompareLimit(DispatchCheck check, string limit, decimal? ours, decimal? theirs, ScedRow row, CheckLog log)
    {
        if (ours is not { } computed || theirs is not { } published)
        {
            return;
        }

        log.Assess(check);
        if (Exceeds(Math.Abs(published - computed)))
        {
            var mayBeDeployed = check == DispatchCheck.HaslDiffers && published > computed && row.Carried is { Rrs: > 0 } or { Nonspin: > 0 };
            log.Flag(
                check, null, row.At, Math.Abs(published - computed),
                $"At {row.At.Clock()} ERCOT's {limit} was {Said(published)}; the formula gives {Said(computed)}."
                + (mayBeDeployed ? " A deployment would raise it, and the file does not show deployments." : ""),
                row.Source);
        }
    }

    /// <summary>6.5.7.4. A Base Point may pass HDL while RRS is deployed: 6.5.7.3(6)(c).</summary>
    private static void CheckBasePoint(ScedRow row, decimal? ldl, decimal? hdl, CheckLog log)
    {
        if (row.BasePointMw is not { } basePoint || ldl is not { } low || hdl is not { } high
            || row.Status == Statuses.OnTest || Statuses.IsOffLine(row.Status))
        {
            return;
        }

        log.Assess(DispatchCheck.BasePointOutside);

        // The limits cross while a unit starts or stops, and then no Base Point could observe both.
        var (above, below) = (basePoint - Math.Max(low, high), Math.Min(low, high) - basePoint);
        if (Exceeds(below))
        {
            log.Flag(DispatchCheck.BasePointOutside, null, row.At, below, Sentence($"below the LDL of {Said(low)}."), row.Source);
        }
        else if (Exceeds(above) && row.RrsDeployed is null && row.Carried.Rrs > 0)
        {
            // Kept by the hour, so that a deployment which is recorded later can clear it.
            log.Flag(
                DispatchCheck.BasePointOutside, Product.Rrs, row.At, above,
                Sentence($"above the HDL of {Said(high)}. That is allowed if its RRS was deployed, which the file does not show."),
                row.Source, OperatingHour.Containing(row.At).Number);
        }
        else if (Exceeds(above) && row.RrsDeployed != true)
        {
            log.Flag(DispatchCheck.BasePointOutside, null, row.At, above, Sentence($"above the HDL of {Said(high)}."), row.Source);
        }

        string Sentence(string ending) => $"At {row.At.Clock()} the Base Point was {Said(basePoint)}, {ending}";
    }

    /// <summary>Co-optimisation did away with the regulating statuses.</summary>
    private static void CheckRegulatingStatus(ScedRow row, CheckLog log)
    {
        if (row.Design != MarketDesign.Responsibilities || row.Status is null || row.Carried is { RegUp: null, RegDown: null })
        {
            return;
        }

        log.Assess(DispatchCheck.StatusNotRegulating);
        var mw = Rounded(Math.Max(row.Carried.RegUp ?? 0, row.Carried.RegDown ?? 0));
        if (mw > 0 && !Statuses.MayRegulate(row.Status))
        {
            log.Flag(
                DispatchCheck.StatusNotRegulating, null, row.At, mw,
                $"At {row.At.Clock()} it carried {Said(mw)} of Regulation with the status {row.Status}, which is not a regulating one.", row.Source);
        }
    }
}

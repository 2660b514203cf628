using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Metering;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Telemetry;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.InForce.OfflineStarts;

/// <summary>A generator that came up in time must still be up when the time runs out, and stay so: 8.1.1.4.3(3)(a), (4).</summary>
internal static class StartHold
{
    /// <summary>Null when nothing speaks against the start.</summary>
    /// <param name="due">When both conditions must hold.</param>
    /// <param name="sustained">After these hours it may have exhausted its ability.</param>
    public static (Result Result, string Figures)? Judge(Deployment deployment, Instant due, ParameterUse share, ParameterUse sustained)
    {
        var (start, recall) = (deployment.Start!, deployment.RecalledAt);
        var released = Instant.Min(recall ?? Instant.MaxValue, deployment.At + Duration.FromHours(sustained.Whole()));
        var atDue = start.Course?.FindLast(moment => moment.At <= due);
        var seenUntil = deployment.FromTelemetry ? start.ObservedUntil + Trace.LongestGap : Instant.MaxValue;
        if (seenUntil <= due)
        {
            return (Result.NotAssessed, "Whether it was still up when the time ran out is not assessed: it needs telemetry until then.");
        }

        if (atDue is not null && (atDue.Status is not (null or Statuses.On) || atDue.PercentOfLsl < share.Value))
        {
            return (Result.Fail, $"But when the time ran out it had {Describe(atDue)}.");
        }

        var lapse = start.Course?.Find(moment => moment.At > due && (IsUnavailable(moment.Status) || moment.PercentOfLsl < share.Value));
        if ((start.DroppedAt ?? lapse?.At) is { } dropped && dropped < released)
        {
            var what = $"But at {dropped.Clock()} it {(lapse is null ? "dropped out" : $"had {Describe(lapse)}")}";
            return dropped <= due || recall is not null
                ? (Result.Fail, $"{what}, and it must stay up until the recall.")
                : (Result.NotAssessed, $"{what}. Whether it had been recalled is not assessed: it needs recalled_at.");
        }

        return atDue is { Status: null } or { PercentOfLsl: null } || (recall is not null && seenUntil < released)
            ? (Result.NotAssessed, "Whether it stayed up is not assessed: it needs telemetry with status and lsl_mw until the recall.")
            : null;
    }

    /// <summary>8.1.1.4.3(4) asks only that SCED can dispatch it, which other statuses than ON allow too.</summary>
    private static bool IsUnavailable(string? status) =>
        Statuses.IsOffLine(status) || Statuses.IsWithheldFromSced(status) || status is Statuses.Shutdown or Statuses.Startup;

    private static string Describe(StartMoment moment) => Say.List(new[]
    {
        moment.Status is { } status ? $"status {status}" : null,
        moment.PercentOfLsl is { } percent ? $"output of {percent}% of the LSL then telemetered" : null,
    }.OfType<string>());
}

using static Ercot.Compliance.Domain.Dispatch.Kilowatts;

namespace Ercot.Compliance.Domain.Dispatch;

/// <summary>One row's limits as we compute them, beside ERCOT's.</summary>
internal sealed record RecomputedLimits(
    string Resource,
    string? Qse,
    Instant At,
    string? Status,
    decimal? SurampMwPerMinute,
    decimal? SdrampMwPerMinute,
    decimal? HaslMw,
    decimal? PublishedHaslMw,
    decimal? LaslMw,
    decimal? PublishedLaslMw,
    decimal? HdlMw,
    decimal? PublishedHdlMw,
    decimal? LdlMw,
    decimal? PublishedLdlMw)
{
    public static RecomputedLimits Of(ScedRow row)
    {
        var (ours, theirs) = (ResourceLimits.Of(row), row.Published);
        return new(
            row.Resource, row.Qse, row.At, row.Status,
            Rounded(ResourceLimits.ScedRampUpMwPerMinute(row)), Rounded(ResourceLimits.ScedRampDownMwPerMinute(row)),
            Rounded(ours.HaslMw), Rounded(theirs.HaslMw), Rounded(ours.LaslMw), Rounded(theirs.LaslMw),
            Rounded(ours.HdlMw), Rounded(theirs.HdlMw), Rounded(ours.LdlMw), Rounded(theirs.LdlMw));
    }
}

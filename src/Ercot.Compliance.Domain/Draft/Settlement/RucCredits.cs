using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Draft.Settlement;

/// <summary>The capacity that a QSE keeps although it did not have it in Real-Time: 5.7.4.1.1(1) to (4).</summary>
internal sealed class RucCredits(SettlementInterval interval, Rulebook rulebook)
{
    private readonly Duration window = Duration.FromHours(rulebook.On(interval.OperatingDay, Setting.RucCreditHours).Whole());

    public RucCredit For(RucResource row) => row switch
    {
        { WindHslMw: { } hsl } => new(row.Qse, interval, row.Resource, CreditRule.Wind, hsl, hsl),
        { Decommitment: { } notice } when JustBefore(notice.NoticeAt, interval.Hour.Start) =>
            new(row.Qse, interval, row.Resource, CreditRule.Decommitment, notice.HaslBeforeMw, notice.HaslBeforeMw),
        _ => AfterOutage(new(row.Qse, interval, row.Resource, null, row.HaslsnapMw, row.HasladjMw), row.ForcedOutageAt, CreditRule.ForcedOutage),
    };

    public RucCredit For(DcImport row) =>
        AfterOutage(new(row.Qse, interval, row.DcTie, null, row.DcimpsnapMw, row.DcimpadjMw), row.ForcedOutageAt, CreditRule.DcTieOutage);

    private RucCredit AfterOutage(RucCredit given, Instant? outageAt, CreditRule rule) =>
        JustBefore(outageAt, interval.Start) && given.SnapMw > given.AdjMw ? given with { Rule = rule, AdjMw = given.SnapMw } : given;

    private bool JustBefore(Instant? at, Instant start) => at >= start - window && at <= start;
}

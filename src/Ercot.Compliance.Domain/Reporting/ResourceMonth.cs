using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.EnergyDeployment;
using Ercot.Compliance.Domain.Exemptions;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Reserves;
using Ercot.Compliance.Domain.Rulebooks;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>One Resource's rows in a monthly report.</summary>
internal sealed class ResourceMonth
{
    private const int MonthsCharted = 12;

    private readonly Resource resource;
    private readonly YearMonth month;
    private readonly LocalDate through;
    private readonly bool open;
    private readonly List<Standing> standings;

    public ResourceMonth(Resource resource, YearMonth month, LocalDate through, bool open)
    {
        (this.resource, this.month, this.through, this.open) = (resource, month, through, open);
        standings =
        [
            .. resource.Rulebook.Services.Select(service =>
                open ? Evaluation.AsOf(resource, service, through) : Evaluation.AtClose(resource, service, month)),
        ];
        Qse = resource.QseAtEndOf(through);
    }

    public string Qse { get; }

    public bool Registered => resource.Registration.RegisteredOn <= through;

    public IEnumerable<RegulationResult> Regulation =>
        MonthlyReports.Months(resource, month, MonthsCharted, through) is [.., { Percent: { } percent } last] months
            ? [new(resource.Name, Qse, last.Hours, last.AcceptableHours, last.Result, percent, last.RequiredPercent, months)]
            : [];

    public IEnumerable<EnergyMonth> Energy =>
        (EnergyMonths.Measured(resource).Contains(month) || standings.Exists(standing => standing.State.IsActive()))
        && EnergyMonths.Of(resource, month, through) is { } measured
            ? [measured]
            : [];

    /// <summary>A month's own verdicts go to the QSE of its last day, even when the Resource moves at midnight.</summary>
    public IEnumerable<ReportedEntry> Entries =>
        from entry in standings.SelectMany(standing => standing.Entries)
        where entry.ReportMonth() == month
        orderby entry.At
        select new ReportedEntry(
            entry.Resource, entry.IsMonthVerdict() ? Qse : entry.Qse, entry.Service, entry.At, entry.Kind, entry.Reason, entry.Rule,
            entry.Explanation, Routing.For(entry), entry.Id);

    /// <summary>A closed month is among the last six only from the next day on.</summary>
    public IEnumerable<ExemptionProgress> Exemptions =>
        from standing in standings
        let requestDay = open ? through : through.PlusDays(1)
        where resource.Rulebook.Applies(Rule.Exemption) && standing.State == State.Qualified && standing.StateEntry?.ValidThrough >= requestDay
        select ExemptionProgress.Of(ExemptionOutlook.Of(standing, requestDay), Qse);

    public IEnumerable<TermEnding> TermsEnding =>
        from standing in standings
        let lastDay = standing.StateEntry?.ValidThrough
        where lastDay <= through.PlusDays(MonthlyReports.EndingSoonDays)
        select new TermEnding(resource.Name, Qse, standing.Service, standing.State, lastDay!.Value, Period.DaysBetween(through, lastDay.Value));

    public IEnumerable<DeploymentResult> Deployed(Service service) =>
        from deployment in resource.Record.Facts.OfType<Deployment>()
        where deployment.Service == service && deployment.At < through.End() && deployment.At.Month() == month
        let measured = Deployments.Measure(resource, deployment)
        select new DeploymentResult(
            resource.Name, resource.QseAt(deployment.At), deployment.At, measured.Result, deployment.Retest, measured.Explanation);
}

using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Draft.Exemptions;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.InForce.EnergyDeployment;
using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Reporting;

/// <summary>One Resource's rows in a monthly report. All are worked out at once, so that the Resources can share the cores.</summary>
internal sealed class ResourceMonth
{
    private const int MonthsCharted = 12;

    public ResourceMonth(Resource resource, YearMonth month, LocalDate through, bool open)
    {
        List<Standing> standings =
        [
            .. resource.Rulebook.Services.Select(service =>
                open ? Evaluation.AsOf(resource, service, through) : Evaluation.AtClose(resource, service, month)),
        ];
        Qse = resource.QseAtEndOf(through);
        Registered = resource.Registration.RegisteredOn <= through;
        Regulation = MonthlyReports.Months(resource, month, MonthsCharted, through) is [.., { Percent: { } percent } last] months
            ? [new(resource.Name, Qse, last.Hours, last.AcceptableHours, last.Result, percent, last.RequiredPercent, months)]
            : [];
        Energy = (EnergyMonths.Measured(resource).Contains(month) || standings.Exists(standing => standing.State.IsActive()))
            && EnergyMonths.Of(resource, month, through) is { } measured
                ? [measured]
                : [];
        Entries = [.. EntriesOf(standings, month)];

        // A closed month is among the last six only from the next day on.
        Exemptions = resource.Rulebook.Applies(Rule.Exemption) ? [.. ExemptionsOf(standings, open ? through : through.PlusDays(1))] : [];
        TermsEnding = [.. TermsEndingOf(standings, through)];
        Deployed = DeployedIn(resource, month.Span().Start, through.End());
    }

    public string Qse { get; }

    public bool Registered { get; }

    public List<RegulationResult> Regulation { get; }

    public List<EnergyMonth> Energy { get; }

    public List<ReportedEntry> Entries { get; }

    public List<ExemptionProgress> Exemptions { get; }

    public List<TermEnding> TermsEnding { get; }

    public ILookup<Service, DeploymentResult> Deployed { get; }

    private static ILookup<Service, DeploymentResult> DeployedIn(Resource resource, Instant from, Instant until) =>
        resource.Record.Facts.OfType<Deployment>().Where(deployment => deployment.At >= from && deployment.At < until)
            .ToLookup(deployment => deployment.Service, deployment =>
            {
                var measured = Deployments.Measure(resource, deployment);
                return new DeploymentResult(
                    resource.Name, resource.QseAt(deployment.At), deployment.At, measured.Result, deployment.Retest, measured.Explanation);
            });

    /// <summary>A month's own verdicts go to the QSE of its last day, even when the Resource moves at midnight.</summary>
    private IEnumerable<ReportedEntry> EntriesOf(List<Standing> standings, YearMonth month) =>
        from entry in standings.SelectMany(standing => standing.Entries)
        where entry.ReportMonth() == month
        orderby entry.At
        select new ReportedEntry(
            entry.Resource, entry.IsMonthVerdict() ? Qse : entry.Qse, entry.Service, entry.At, entry.Kind, entry.Reason, entry.Rule,
            entry.Explanation, Routing.For(entry), entry.Id);

    private IEnumerable<ExemptionProgress> ExemptionsOf(List<Standing> standings, LocalDate requestDay) =>
        from standing in standings
        where standing.State == State.Qualified && standing.StateEntry?.ValidThrough >= requestDay
        select ExemptionProgress.Of(ExemptionOutlook.Of(standing, requestDay), Qse);

    private IEnumerable<TermEnding> TermsEndingOf(List<Standing> standings, LocalDate through) =>
        from standing in standings
        let lastDay = standing.StateEntry?.ValidThrough
        where lastDay <= through.PlusDays(MonthlyReports.EndingSoonDays)
        select new TermEnding(
            standing.Resource.Name, Qse, standing.Service, standing.State, lastDay!.Value, Period.DaysBetween(through, lastDay.Value));
}

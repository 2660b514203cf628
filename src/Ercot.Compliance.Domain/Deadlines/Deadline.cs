using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Records;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Text;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.Deadlines;

/// <summary>A day that someone should act by or from.</summary>
/// <param name="DaysLeft">Negative when overdue.</param>
/// <param name="Id">The same whenever the same deadline is listed.</param>
internal sealed record Deadline(
    LocalDate Date, int DaysLeft, DeadlineKind Kind, string? Resource, string? Qse, Service? Service, string Description, string Id)
{
    /// <param name="lookBackDays">How long the first day to ask stays listed once it has come.</param>
    public static IEnumerable<Deadline> Of(Resource resource, LocalDate day, int lookBackDays = 0) =>
        from service in resource.Rulebook.Services
        let standing = Evaluation.AsOf(resource, service, day)
        from due in AllRules.For(standing).SelectMany(rule => rule.Deadlines(standing, day))
        where due.Kind != DeadlineKind.FirstDayToAsk || due.Date >= day.PlusDays(-lookBackDays)
        select new Deadline(
            due.Date, Period.DaysBetween(day, due.Date), due.Kind, resource.Name, resource.QseAtEndOf(day), service,
            $"{resource.Name} {service.Title()}: {due.What}",
            $"{due.Kind.Name()}/{resource.Name.ToUpperInvariant()}/{service.Name()}/{due.Date.Iso()}");

    /// <summary>The duties of 8.1.1.2 that are still to be done.</summary>
    public static IEnumerable<Deadline> OfDuties(Resource resource, LocalDate day) => Duty.Of(resource, day)
        .Where(duty => duty.State is DutyState.Open or DutyState.Overdue)
        .Select(duty => new Deadline(
            duty.DueOn, Period.DaysBetween(day, duty.DueOn), duty.Kind, duty.Resource, resource.QseAtEndOf(day), null,
            $"{duty.Resource}: {duty.Description}", $"{duty.Kind.Name()}/{duty.Resource.ToUpperInvariant()}/{duty.DueOn.Iso()}"))
        .DistinctBy(deadline => deadline.Id);

    public static LocalDate ReportDate(YearMonth month, int reportDay) => month.PlusMonths(1).FirstDay().PlusDays(reportDay - 1);

    public static Deadline ReportDue(YearMonth month, int reportDay, LocalDate day) => new(
        ReportDate(month, reportDay), Period.DaysBetween(day, ReportDate(month, reportDay)), DeadlineKind.ReportDue, null, null, null,
        $"Issue the report for {month.InWords()}.", $"report-due/{month.Iso()}");

    public static Deadline ReportOutdated(YearMonth month, int revision, LocalDate since, LocalDate day) => new(
        since, Period.DaysBetween(day, since), DeadlineKind.ReportOutdated, null, null, null,
        $"Issue the report for {month.InWords()} again: later facts have changed revision {revision}.", $"report-outdated/{month.Iso()}/{revision}");
}

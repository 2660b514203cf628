using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Responses;
using Ercot.Compliance.Domain.Text;

namespace Ercot.Compliance.Domain.Deadlines;

internal enum DeadlineKind
{
    TermEnds,
    ProvisionalEnds,
    FirstDayToAsk,
    SeasonalHsl,
    CapacityTestForm,
    CapacityRetest,
    CondenserEvaluation,
    ControllableLoadList,
    InterruptionTest,
    CapabilityVerification,
    TelemetryCheck,
    RelayTest,
    ReportDue,
    ReportOutdated,
    LoadTestDue,
    FfrTestDue,
}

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
        from due in ResponseDeadlines.Of(standing, day).Concat(TermDeadlines.Of(standing, day))
        where due.Kind != DeadlineKind.FirstDayToAsk || due.Date >= day.PlusDays(-lookBackDays)
        select new Deadline(
            due.Date, Period.DaysBetween(day, due.Date), due.Kind, resource.Name, resource.QseAtEndOf(day), service,
            $"{resource.Name} {service.Title()}: {due.What}",
            $"{due.Kind.Name()}/{resource.Name.ToUpperInvariant()}/{service.Name()}/{due.Date.Iso()}");

    public static LocalDate ReportDate(YearMonth month, int reportDay) => month.PlusMonths(1).FirstDay().PlusDays(reportDay - 1);

    public static Deadline ReportDue(YearMonth month, int reportDay, LocalDate day) => new(
        ReportDate(month, reportDay), Period.DaysBetween(day, ReportDate(month, reportDay)), DeadlineKind.ReportDue, null, null, null,
        $"Issue the report for {month.InWords()}.", $"report-due/{month.Iso()}");

    public static Deadline ReportOutdated(YearMonth month, int revision, LocalDate since, LocalDate day) => new(
        since, Period.DaysBetween(day, since), DeadlineKind.ReportOutdated, null, null, null,
        $"Issue the report for {month.InWords()} again: later facts have changed revision {revision}.", $"report-outdated/{month.Iso()}/{revision}");
}

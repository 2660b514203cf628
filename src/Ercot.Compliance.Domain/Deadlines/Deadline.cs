using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Exemptions;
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
    public static IEnumerable<Deadline> Of(Resource resource, LocalDate day, int lookBackDays = 0)
    {
        foreach (var service in resource.Rulebook.Services)
        {
            var standing = Evaluation.AsOf(resource, service, day);
            var subject = $"{resource.Name} {service.Title()}";
            foreach (var (date, kind, what) in ResponseDeadlines.Of(standing, day))
            {
                if (kind != DeadlineKind.FirstDayToAsk || date >= day.PlusDays(-lookBackDays))
                {
                    yield return On(date, kind, $"{subject}: {what}");
                }
            }

            if (standing.StateEntry?.ValidThrough is not { } lastDay)
            {
                continue;
            }

            if (standing.State == State.Provisional)
            {
                yield return On(
                    lastDay, DeadlineKind.ProvisionalEnds, $"{subject}: last day of the provisional qualification. It needs a passed test.");
                continue;
            }

            var outlook = ExemptionOutlook.Of(standing, day);
            var prospect = outlook.Eligible ? "A request would earn the exemption." : $"The exemption needs {outlook.Missing}.";
            yield return On(lastDay, DeadlineKind.TermEnds, $"{subject}: last day of the term, and to ask for requalification. {prospect}");
            if (Requests.WaitEnds(standing, day) is { } first && first >= day.PlusDays(-lookBackDays) && first <= lastDay)
            {
                yield return On(first, DeadlineKind.FirstDayToAsk, $"{subject}: first day on which the exemption may be requested again.");
            }

            Deadline On(LocalDate date, DeadlineKind kind, string description) => new(
                date, Period.DaysBetween(day, date), kind, resource.Name, resource.QseAtEndOf(day), service, description,
                $"{kind.Name()}/{resource.Name.ToUpperInvariant()}/{service.Name()}/{date.Iso()}");
        }
    }

    public static LocalDate ReportDate(YearMonth month, int reportDay) => month.PlusMonths(1).FirstDay().PlusDays(reportDay - 1);

    public static Deadline ReportDue(YearMonth month, int reportDay, LocalDate day) => new(
        ReportDate(month, reportDay), Period.DaysBetween(day, ReportDate(month, reportDay)), DeadlineKind.ReportDue, null, null, null,
        $"Issue the report for {month.InWords()}.", $"report-due/{month.Iso()}");

    public static Deadline ReportOutdated(YearMonth month, int revision, LocalDate since, LocalDate day) => new(
        since, Period.DaysBetween(day, since), DeadlineKind.ReportOutdated, null, null, null,
        $"Issue the report for {month.InWords()} again: later facts have changed revision {revision}.", $"report-outdated/{month.Iso()}/{revision}");
}

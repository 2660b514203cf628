using Ercot.Compliance.Domain.Calendar;
using Ercot.Compliance.Domain.Facts;
using Ercot.Compliance.Domain.Qualification;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Domain.Verdicts;

namespace Ercot.Compliance.Domain.CapacityTests;

/// <summary>What a qualified Load Resource must have had checked: 8.1.1.2(9) to (11).</summary>
internal static class LoadDuties
{
    public static IEnumerable<Duty> Of(DutyBook book)
    {
        var (resource, profile) = (book.Resource, book.ProfileOn(book.Day));
        if (resource.Kind is not (ResourceKind.Load or ResourceKind.ControllableLoad) || profile is null)
        {
            yield break;
        }

        var active = resource.Rulebook.Services.Select(service => Evaluation.AsOf(resource, service, book.Day))
            .Where(standing => standing.State.IsActive()).ToList();
        if (active.Count == 0)
        {
            yield break;
        }

        var qualifiedOn = active.Min(standing => standing.Entries.First(entry => entry.Kind.AsState()?.IsActive() == true).At).Day();
        var interrupted = book.Facts<TestReading>().Where(test => test.IsLoadTest(resource.Kind) && test.LoadAfterMw < test.LoadBeforeMw);
        yield return BeforeProviding(
            book, DeadlineKind.InterruptionTest, qualifiedOn, [.. book.Filings(FilingKind.InterruptionTested), .. interrupted],
            "Test it with a real interruption");
        if (resource.Kind == ResourceKind.ControllableLoad)
        {
            yield return BeforeProviding(
                book, DeadlineKind.CapabilityVerification, qualifiedOn, [.. book.Filings(FilingKind.CapabilityVerified)],
                "Verify its Net Dependable Capability");
        }

        var onRelay = profile.UnderFrequencyRelay && active.Exists(standing => standing.Service.IsOnRelay());

        // The rule in force sets no interval for the telemetry of other loads.
        if (onRelay || resource.Rulebook.Applies(Rule.CapacityRampTime))
        {
            yield return Recurring(DeadlineKind.TelemetryCheck, FilingKind.TelemetryVerified, Setting.LoadTelemetryMonths, "Verify its telemetry.");
        }

        if (onRelay)
        {
            yield return Recurring(DeadlineKind.RelayTest, FilingKind.RelayTested, Setting.LoadRelayMonths, "Test its under-frequency relay.");
        }

        Duty Recurring(DeadlineKind kind, FilingKind answer, Setting months, string description)
        {
            var last = book.Filings(answer, FilingKind.ResponseVerified).LastOrDefault()?.At.Day() ?? qualifiedOn;
            return book.Draw(kind, Duty.EndOf(last.PlusMonths(resource.Rulebook.On(last, months).Whole())), null, description);
        }
    }

    /// <summary>Until the Resource has provided a service, the duty stays open and bears the day on which it qualified.</summary>
    private static Duty BeforeProviding(DutyBook book, DeadlineKind kind, LocalDate qualifiedOn, Fact[] answers, string what)
    {
        var provided = new[] { book.Facts<Deployment>().FirstOrDefault()?.At, book.Resource.Record.Hours.Scored.First()?.Start }
            .Where(at => at < book.Day.End()).Min();
        var duty = book.Draw(
            kind, provided ?? qualifiedOn.Start(), answers.Min(fact => (Instant?)fact.When()), $"{what} before it first provides a service.");
        return duty with
        {
            State = provided is null ? (duty.DoneAt is null ? DutyState.Open : DutyState.Met) : duty.DoneAt is null ? DutyState.Overdue : duty.State,
        };
    }
}

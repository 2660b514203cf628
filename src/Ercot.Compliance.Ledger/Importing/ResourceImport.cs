using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Turns one Resource's rows into the events that are news to its stream.</summary>
internal sealed class ResourceImport(ResourceBatch part, ResourceDocument before, TelemetryImport telemetry, Review review)
{
    private readonly List<LedgerEvent> events = [];
    private List<IntervalsMeasured> rescored = [];

    public ResourceBatch Part => part;

    /// <summary>As it will be after the import; null for a Resource that nothing registers.</summary>
    public Registration? Registration { get; private set; }

    public bool HasEvents => events.Count > 0;

    /// <param name="derived">Drawn from ERCOT's files or the system's periods, so they supersede without being corrections.</param>
    public async Task PlanAsync(Commit commit, List<Sourced<Fact>> derived, CancellationToken cancellation)
    {
        List<Sourced<Fact>> facts = [.. derived, .. review.NewFacts(part.Name, part.Facts, before.Record.Facts, before.Voided)];
        var after = before.Record.With(facts.ToDictionary(row => row.Value.Key(), row => (Fact?)row.Value));
        Registration = after.FindRegistration();
        if (Registration is null)
        {
            return;
        }

        foreach (var (fact, source) in facts)
        {
            if (fact.MissingFor(Registration.Kind) is { } column)
            {
                review.Faults.Add(
                    new Fault(source, column, "", $"Expected a value, since {Registration.Name} is of kind {Registration.Kind.Name()}."));
            }

            if (fact is not (Domain.Facts.Registration or DisclosureListing or Tag or OperatingPeriod { SystemWide: true }))
            {
                review.CheckDate(Registration, fact.When(), source);
            }

            events.Add(commit.Append(before.Id, new FactRecorded(fact, source)));
        }

        telemetry.Append(commit, review);
        var hours = await HourImport.PlanAsync(commit, Registration, part, before, telemetry, review, cancellation);
        var summaries = await TelemetrySummaries.PlanAsync(commit.Session, before.Record, after, telemetry.ChangedDays(), cancellation);
        events.AddRange(hours.Concat(summaries).Select(@event => commit.Append(before.Id, @event)));
        rescored = await commit.Session.ToRescoreAsync(before, events, cancellation);
    }

    public ResourceChange Change(Rulebook rulebook) => ResourceChange.Of(before, events, rulebook, rescored);
}

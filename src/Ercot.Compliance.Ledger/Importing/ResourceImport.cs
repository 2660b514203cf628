using Ercot.Compliance.Domain.CapacityTests;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Turns one Resource's rows into the events that are news to its stream.</summary>
internal sealed class ResourceImport(ResourceBatch part, ResourceDocument before, Review review)
{
    private readonly List<LedgerEvent> events = [];
    private List<IntervalsMeasured> rescored = [];

    public ResourceBatch Part => part;

    /// <summary>As it will be after the import; null for a Resource that nothing registers.</summary>
    public Registration? Registration { get; private set; }

    public bool HasEvents => events.Count > 0;

    /// <param name="listing">Drawn from ERCOT's files, so it supersedes the last without being a correction.</param>
    public async Task PlanAsync(Commit commit, Sourced<Fact>? listing, CancellationToken cancellation)
    {
        List<Sourced<Fact>> facts = listing is null ? NewFacts() : [listing, .. NewFacts()];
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

            if (fact is not (Domain.Facts.Registration or DisclosureListing))
            {
                review.CheckDate(Registration, fact.When(), source);
            }

            events.Add(commit.Append(before.Id, new FactRecorded(fact, source)));
        }

        var telemetry = await TelemetryImport.ReadAsync(commit.Session, part, review, cancellation);
        var hours = await HourImport.PlanAsync(commit, Registration, part, before, telemetry, review, cancellation);
        var summaries = await TelemetrySummaries.PlanAsync(commit.Session, before.Record, after, telemetry.ChangedDays(), cancellation);
        events.AddRange(hours.Concat(summaries).Select(@event => commit.Append(before.Id, @event)));
        rescored = await IntervalLog.ToRescoreAsync(commit.Session, before, events, cancellation);
    }

    public ResourceChange Change(Rulebook rulebook) => ResourceChange.Of(before, events, rulebook, rescored);

    private static string TableOf(Fact fact) => fact switch
    {
        Domain.Facts.Registration => "resources",
        Characteristics => "characteristics",
        OperatingPeriod => "periods",
        RegulationLeg => "regulation-tests",
        Deployment { FromTelemetry: true } => "instructions",
        Deployment => "deployments",
        Recall => "recalls",
        CapacityFact capacity => capacity.Table(),
        TestReading => "test-readings",
        _ => "events",
    };

    private List<Sourced<Fact>> NewFacts()
    {
        List<Sourced<Fact>> admitted = [];
        if (part.Facts.Count == 0)
        {
            return admitted;
        }

        var standing = before.Record.Facts.ToDictionary(fact => fact.Key());
        foreach (var rows in part.Facts.GroupBy(row => row.Value.Key()))
        {
            var (fact, source) = rows.First();
            foreach (var other in rows.Skip(1))
            {
                if (other.Value.SameValuesAs(fact))
                {
                    review.Count(TableOf(fact), repeats: 1);
                }
                else
                {
                    review.Faults.Add(Review.Twice(other.Source, part.Name, $"[{other.Value.Describe()}]", source, $"[{fact.Describe()}]"));
                }
            }

            var held = standing.TryGetValue(rows.Key, out var recorded) ? (recorded.SameValuesAs(fact) ? Held.Same : Held.Other)
                : before.Voided.Any(fact.SameValuesAs) ? Held.SameButVoided
                : Held.Nothing;
            if (review.Admit(TableOf(fact), held, source, () => (part.Name, $"[{fact.Describe()}]", $"[{recorded?.Describe()}]")))
            {
                admitted.Add(rows.First());
            }
        }

        return admitted;
    }
}

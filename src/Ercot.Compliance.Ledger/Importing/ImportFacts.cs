using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Notices;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Tags;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Records a batch of facts, all or nothing.</summary>
public sealed record ImportFacts : Command, IYields<Recording>
{
    internal ImportFacts(FactBatch batch) => Batch = batch;

    internal FactBatch Batch { get; }

    /// <summary>With a reason, facts that differ from recorded ones supersede them. Without, they are refused.</summary>
    internal string? CorrectionReason { get; init; }

    internal bool DryRun { get; init; }

    /// <summary>Tell people of entries from this day on, instead of only recent ones.</summary>
    internal LocalDate? NotifyFrom { get; init; }

    /// <summary>Told what is being done, for a person who waits.</summary>
    internal Action<Headway>? Progress { get; init; }

    internal override Preparation? Preparation() => Batch.Resources.Any(part => part.Samples.Count > 0)
        ? new TelemetryStaging(Batch, CorrectionReason is not null, DryRun, Progress)
        : null;
}

public static class ImportFactsHandler
{
    public static async Task<Outcome> Handle(
        ImportFacts command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var batch = command.Batch;
        var reason = command.CorrectionReason is null ? null : Reasons.Require(command.CorrectionReason);
        var commit = await Commit.BeginAsync(session, command.Actor, reason, cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        var now = settings.Clock.GetCurrentInstant();
        var review = new Review(batch.Faults, batch.Warnings, reason is not null, now);
        var periods = await SystemPeriods.PlanAsync(commit, batch, review, cancellation);
        var documents = await session.DocumentsAsync(batch.Resources.Select(part => StreamKeys.Resource(part.Name)), cancellation);

        await TagImport.PlanAsync(commit, batch, documents, review, now, cancellation);
        var disclosures = await DisclosureImport.PlanAsync(commit, batch, documents, review, cancellation);
        var staging = (TelemetryStaging?)command.Prepared;
        var days = staging is null ? null : await staging.SettleAsync(commit, cancellation);
        List<ResourceImport> imports =
        [
            .. from part in batch.Resources
               let telemetry = new TelemetryImport([.. days?[part.Name] ?? []], batch.TagsVersions)
               select new ResourceImport(part, documents[StreamKeys.Resource(part.Name)], telemetry, review),
        ];
        foreach (var (index, import) in imports.Index())
        {
            if (index % ((imports.Count / 100) + 1) == 0)
            {
                command.Progress?.Invoke(new("Checking against the ledger", Done: index, Total: imports.Count));
            }

            var copies = periods.CopiesFor(import.Part, documents[StreamKeys.Resource(import.Part.Name)]);
            await import.PlanAsync(commit, [.. disclosures.NewListing(import.Part.Name), .. copies], cancellation);
        }

        await Contacts.PlanImportAsync(commit, batch.Contacts, review, cancellation);
        await RefuseUnregisteredAsync(session, batch, imports, cancellation);
        batch.Faults.ThrowIfAny();

        command.Progress?.Invoke(new($"Judging {Say.Count(imports.Count(import => import.HasEvents), "Resource")}"));
        List<ResourceChange> changes =
            [.. imports.Where(import => import.HasEvents).AsParallel().AsOrdered().Select(import => import.Change(rulebook))];
        changes.AddRange(disclosures.Relistings(rulebook));
        changes = await Derivations.FollowAsync(commit, changes, rulebook, cancellation);
        var toConfirm = disclosures.QsesToConfirm(documents.Values.Concat(changes.Select(change => change.After)), rulebook);
        var consequences = new Consequences(commit, bus, settings.Clock, rulebook, rulebook)
        {
            DryRun = command.DryRun,
            IsCorrection = review.Corrected,
            NotifyFrom = command.NotifyFrom,
            Disclosed = disclosures.Events,
        };
        command.Progress?.Invoke(new("Recording"));
        await (staging?.KeepAsync(commit, cancellation) ?? Task.CompletedTask);
        var recording = await consequences.FinishAsync(reason is null ? "import" : "correct", changes, batch.Files, cancellation);
        string[] warnings = [.. command.Phrasing.Lines(batch.Warnings), .. command.Phrasing.Lines(toConfirm)];
        return recording with { Files = batch.Files, Tables = review.Counts(), Warnings = warnings };
    }

    private static async Task RefuseUnregisteredAsync(
        IQuerySession session, FactBatch batch, List<ResourceImport> imports, CancellationToken cancellation)
    {
        var mentions = imports.Where(import => import.Registration is null).Select(import => (import.Part.Name, import.Part.FirstSeen))
            .Concat(
                batch.Contacts.Where(row => row.Value.Role == Recipient.ResourceEntity).Select(row => (row.Value.Party, row.Source)))
            .ToList();
        if (mentions.Count == 0)
        {
            return;
        }

        var known = (await session.Connection.ResourceNamesAsync(cancellation))
            .Concat(imports.Select(import => import.Registration?.Name).OfType<string>())
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, source) in mentions.Where(mention => !known.Contains(mention.Item1)))
        {
            batch.Faults.Add(() => new(
                source, "resource", name,
                new Message("No Resource is registered under this name; expected one from a resources table.").Suggesting(name, known)));
        }
    }
}

using System.Text.Json;
using Ercot.Compliance.Domain.Rulebooks;
using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Serialization;
using Ercot.Compliance.Ledger.Streams;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Changes the rulebook in force, and judges every Resource anew.</summary>
public sealed record AdoptRulebook : Command, IYields<Recording>
{
    internal AdoptRulebook(Rulebook rulebook, string reason) => (Rulebook, Reason) = (rulebook, reason);

    internal Rulebook Rulebook { get; }

    internal string Reason { get; }

    internal bool DryRun { get; init; }
}

public static class AdoptRulebookHandler
{
    public static async Task<Outcome> Handle(
        AdoptRulebook command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var commit = await Commit.BeginAsync(session, command.Actor, Reasons.Require(command.Reason), cancellation);
        var adopted = (await session.AdoptionsAsync(long.MaxValue, cancellation))[^1];
        var current = adopted.Rulebook;
        List<ResourceChange> changes = [];

        // Adopting the same again is how a user's rulebook declines the rules that have come since.
        if (!JsonElement.DeepEquals(AsJson(current), AsJson(command.Rulebook)) || adopted.NewerRules() is not null)
        {
            commit.Append(StreamKeys.Rulebook, RulebookAdopted.Of(command.Rulebook));
            foreach (var before in await session.AllDocumentsAsync(cancellation))
            {
                var after = await session.ReplayAsync(before.Id, long.MaxValue, command.Rulebook, cancellation);
                await session.Connection.StoreAsync([ResourceRow.Of(after)], cancellation);
                changes.Add(new(before, after, Instant.MinValue));
            }
        }

        var consequences = new Consequences(commit, bus, settings.Clock, current, command.Rulebook) { DryRun = command.DryRun };
        return await consequences.FinishAsync("rulebook", changes, [], cancellation);
    }

    private static JsonElement AsJson(Rulebook rulebook) => JsonSerializer.SerializeToElement(rulebook, StoredJson.Options);
}

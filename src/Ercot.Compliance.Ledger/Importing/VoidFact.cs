using Ercot.Compliance.Ledger.Changes;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Metering;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Tags;
using Marten;
using Wolverine;

namespace Ercot.Compliance.Ledger.Importing;

/// <summary>Withdraws one fact, named by its key or by a start of the key that fits no other.</summary>
public sealed record VoidFact : Command, IYields<Recording>
{
    internal VoidFact(string resource, string key, string reason) => (Resource, Key, Reason) = (resource, key, reason);

    internal string Resource { get; }

    internal string Key { get; }

    internal string Reason { get; }

    internal bool DryRun { get; init; }
}

public static class VoidFactHandler
{
    public static async Task<Outcome> Handle(
        VoidFact command, IDocumentSession session, IMessageBus bus, LedgerSettings settings, CancellationToken cancellation)
    {
        var commit = await Commit.BeginAsync(session, command.Actor, Reasons.Require(command.Reason), cancellation);
        var rulebook = await session.RulebookAsync(long.MaxValue, cancellation);
        List<DayEvent> disclosed = [];
        var consequences = new Consequences(commit, bus, settings.Clock, rulebook, rulebook)
        {
            DryRun = command.DryRun,
            IsCorrection = true,
            Disclosed = disclosed,
        };
        if (command.Resource == OperatingPeriod.EveryResource)
        {
            var (changes, shared) = TagImport.IsKey(command.Key)
                ? await TagImport.WithdrawAsync(commit, command.Key, cancellation)
                : await SystemPeriods.WithdrawAsync(commit, command.Key, rulebook, cancellation);
            changes = await Derivations.FollowAsync(commit, changes, rulebook, cancellation);
            return await consequences.FinishAsync("void", changes, [], cancellation) with { Voided = shared };
        }

        var before = await session.RequireAsync(command.Resource, cancellation);
        var (withdrawals, description) = HourLog.FromKey(command.Key) is { } hour
            ? await TelemetryWithdrawal.OfHourAsync(commit, command.Resource, before, hour, cancellation)
            : TelemetryWithdrawal.DayOf(command.Key) is { } day
                ? await TelemetryWithdrawal.OfDayAsync(commit, command.Resource, before, day, cancellation)
            : DisclosureWithdrawal.IsKey(command.Key)
                ? await DisclosureWithdrawal.WithdrawAsync(commit, command.Resource, before, command.Key, disclosed, cancellation)
            : await WithdrawFactAsync(commit, command, before, cancellation);

        var events = withdrawals.ConvertAll(withdrawal => commit.Append(before.Id, withdrawal));
        var change = events.Count == 0 ? ResourceChange.None(before)
            : ResourceChange.Of(before, events, rulebook, await session.ToRescoreAsync(before, events, cancellation));
        if (change.After.Record is var left && left.FindRegistration() is null)
        {
            if (left.Facts.Any(fact => fact.DerivedFrom() is null) || left.Hours.Scored.First() is not null)
            {
                throw new RefusedException($"{command.Resource} has other facts, which need its registration. Correct it, or withdraw those first.");
            }

            if (await session.MeteredDaysAsync(before.Id, long.MaxValue, cancellation) is [var metered, ..])
            {
                throw new RefusedException(
                    $"{command.Resource} has telemetry, which needs its registration. Correct it, or withdraw each day first, "
                    + $"from {IntervalDay.Key(metered)} on.");
            }
        }

        var followed = await Derivations.FollowAsync(commit, [change], rulebook, cancellation);
        return await consequences.FinishAsync("void", followed, [], cancellation) with { Voided = description };
    }

    private static async Task<(List<LedgerEvent>, string)> WithdrawFactAsync(
        Commit commit, VoidFact command, ResourceDocument document, CancellationToken cancellation)
    {
        var fact = FactKeys.Find(command.Resource, document.Record.Facts, command.Key);
        if (fact.DerivedFrom() is { } origin)
        {
            throw new RefusedException($"{fact.Key()} follows from {origin}. Withdraw or correct that instead.");
        }

        // Other deployments were measured up to this instruction or recall.
        var remeasured = fact is not (Deployment or Recall) ? [] : await TelemetrySummaries.PlanAsync(
            commit.Session, document.Record, document.Record.With(new Dictionary<string, Fact?> { [fact.Key()] = null }), [], cancellation);
        return await SystemPeriods.HiddenByAsync(commit.Session, command.Resource, fact, cancellation) is var (copy, source)
            ? ([new FactVoided(fact.Key()), new FactRecorded(copy, source)], $"{fact.InWords()}; the period for every Resource takes its place")
            : ([new FactVoided(fact.Key()), .. remeasured], fact.InWords());
    }
}

using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Dispatch;
using Ercot.Compliance.Ledger.Resources;
using Ercot.Compliance.Ledger.Rulebooks;
using Ercot.Compliance.Ledger.Streams;
using Ercot.Compliance.Ledger.Telemetry;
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
            var (changes, period) = await SystemPeriods.WithdrawAsync(commit, command.Key, rulebook, cancellation);
            return await consequences.FinishAsync("void", changes, [], cancellation) with { Voided = period };
        }

        var before = await session.RequireAsync(command.Resource, cancellation);
        var (withdrawals, description) = HourLog.FromKey(command.Key) is { } hour
            ? await WithdrawHourAsync(commit, command.Resource, before, hour, cancellation)
            : DisclosureWithdrawal.IsKey(command.Key)
                ? await DisclosureWithdrawal.WithdrawAsync(commit, command.Resource, before, command.Key, disclosed, cancellation)
            : WithdrawFact(command, before);

        var events = withdrawals.ConvertAll(withdrawal => commit.Append(before.Id, withdrawal));
        var change = events.Count == 0 ? new(before, before, Instant.MaxValue)
            : ResourceChange.Of(before, events, rulebook, await IntervalLog.ToRescoreAsync(session, before, events, cancellation));
        if (change.After.Record is var left && left.FindRegistration() is null && (left.Facts.Length > 0 || left.Hours.Scored.First() is not null))
        {
            throw new RefusedException($"{command.Resource} has other facts, which need its registration. Correct it, or withdraw those first.");
        }

        return await consequences.FinishAsync("void", [change], [], cancellation) with { Voided = description };
    }

    internal static Fact Find(string owner, IReadOnlyList<Fact> facts, string key)
    {
        var matches = facts.Where(fact => key != "" && fact.Key().StartsWith(key, StringComparison.OrdinalIgnoreCase)).ToList();
        return matches switch
        {
            [var fact] => fact,
            [] => throw new NotFoundException($"{owner} has no standing fact {key}.{Nearest.Hint(key, facts.Select(fact => fact.Key()))}"),
            _ => throw new RefusedException(
                $"{key} fits {matches.Count} facts of {owner}. Name one:\n"
                + string.Join('\n', matches.Take(FaultList.MostShown).Select(fact => "  " + fact.Key()))),
        };
    }

    private static (List<LedgerEvent>, string) WithdrawFact(VoidFact command, ResourceDocument document)
    {
        var fact = Find(command.Resource, document.Record.Facts, command.Key);
        return ([new FactVoided(fact.Key())], fact.Describe());
    }

    private static async Task<(List<LedgerEvent>, string)> WithdrawHourAsync(
        Commit commit, string resource, ResourceDocument document, OperatingHour hour, CancellationToken cancellation)
    {
        var log = await HourLog.LoadAsync(commit.Session, document.Id, [hour.Start.Month()], long.MaxValue, cancellation);
        if (log[hour] is not { VoidedBy: null } recorded)
        {
            throw new NotFoundException($"{resource} has no standing score for {hour}.");
        }

        List<LedgerEvent> events = [new HoursVoided(hour.Start.Month(), [hour.Start])];
        var samples = (await SampleLog.LoadAsync(commit.Session, resource, [hour.OperatingDay], long.MaxValue, cancellation)).Values;
        if (samples.Any(row => row.Hour == hour))
        {
            commit.Append(StreamKeys.Telemetry(resource, hour.OperatingDay), new TelemetryVoided(hour.Start));
            ChangedDay left = new(hour.OperatingDay, new("void", 0), [.. samples.Where(row => row.Hour != hour).OrderBy(row => row.Sample.At)]);
            events.AddRange(await TelemetrySummaries.PlanAsync(commit.Session, document.Record, document.Record, [left], cancellation));
        }

        return (events, $"Regulation score of {Say.Mw(recorded.Score.DifferenceMw)} for {hour}");
    }
}

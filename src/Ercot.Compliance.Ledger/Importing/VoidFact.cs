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
        var before = await session.RequireAsync(command.Resource, cancellation);
        var disclosed = DisclosureWithdrawal.MonthsOf(command.Key);
        var (withdrawals, description) = HourLog.FromKey(command.Key) is { } hour
            ? await WithdrawHourAsync(commit, command.Resource, before, hour, cancellation)
            : disclosed.Count > 0 ? Listed(await DisclosureWithdrawal.WithdrawAsync(commit, command.Resource, before, command.Key, cancellation))
            : WithdrawFact(command, before);

        var events = withdrawals.ConvertAll(withdrawal => commit.Append(before.Id, withdrawal));
        var change = events.Count == 0 ? new(before, before, Instant.MaxValue)
            : ResourceChange.Of(before, events, rulebook, await IntervalLog.ToRescoreAsync(session, before, events, cancellation));
        if (change.After.Record is var left && left.FindRegistration() is null && (left.Facts.Length > 0 || left.Hours.Scored.First() is not null))
        {
            throw new RefusedException($"{command.Resource} has other facts, which need its registration. Correct it, or withdraw those first.");
        }

        var consequences = new Consequences(commit, bus, settings.Clock, rulebook, rulebook)
        {
            DryRun = command.DryRun,
            IsCorrection = true,
            MonthsDisclosed = disclosed,
        };
        return await consequences.FinishAsync("void", [change], [], cancellation) with { Voided = description };
    }

    private static (List<LedgerEvent>, string) Listed((LedgerEvent? Event, string Description) withdrawal) =>
        (withdrawal.Event is null ? [] : [withdrawal.Event], withdrawal.Description);

    private static (List<LedgerEvent>, string) WithdrawFact(VoidFact command, ResourceDocument document)
    {
        var facts = document.Record.Facts;
        var matches = facts.Where(fact => command.Key != "" && fact.Key().StartsWith(command.Key, StringComparison.OrdinalIgnoreCase)).ToList();
        return matches switch
        {
            [var fact] => ([new FactVoided(fact.Key())], fact.Describe()),
            [] => throw new NotFoundException(
                $"{command.Resource} has no standing fact {command.Key}.{Nearest.Hint(command.Key, facts.Select(fact => fact.Key()))}"),
            _ => throw new RefusedException(
                $"{command.Key} fits {matches.Count} facts of {command.Resource}. Name one:\n"
                + string.Join('\n', matches.Take(FaultList.MostShown).Select(fact => "  " + fact.Key()))),
        };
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

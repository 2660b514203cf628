using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Reporting;
using Wolverine;
using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Ercot.Compliance.Ledger.Deadlines;

/// <summary>The schedule of a running server: published once at its start, it schedules itself again after each round.</summary>
public sealed record DutyTick;

public static class DutyTickHandler
{
    public static void Configure(HandlerChain chain) => chain.OnAnyException().ScheduleRetryIndefinitely(TimeSpan.FromMinutes(1));

    public static async Task Handle(DutyTick tick, IMessageBus bus, CommandBus commands, LedgerSettings settings, CancellationToken cancellation)
    {
        foreach (var month in (await commands.RunAsync(new RunDuties(), cancellation)).ReportsDue)
        {
            await commands.RunAsync(new IssueReport(month) { FirstRevisionOnly = true }, cancellation);
        }

        await bus.ScheduleAsync(tick, settings.DutyInterval.ToTimeSpan());
    }
}

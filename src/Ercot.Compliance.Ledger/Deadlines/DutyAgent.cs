using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Reporting;
using Microsoft.Extensions.Logging;
using Wolverine.Runtime.Agents;

namespace Ercot.Compliance.Ledger.Deadlines;

/// <summary>
/// The schedule. Wolverine keeps it running on one node, and moves it when that node dies. During a move two may run for a
/// moment, which does no harm: a round decides under the ledger's lock, and a second finds nothing to do.
/// </summary>
internal sealed partial class DutyAgent(CommandBus commands, ILogger<DutyAgent> log) : SingularAgent("duties")
{
    private static readonly TimeSpan Interval = TimeSpan.FromMinutes(5);

    private static readonly TimeSpan IntervalAfterFailure = TimeSpan.FromSeconds(10);

    private (CancellationTokenSource Stop, Task Rounds)? running;

    public static async Task RoundAsync(CommandBus commands, CancellationToken cancellation)
    {
        foreach (var month in (await commands.RunAsync(new RunDuties(), cancellation)).ReportsDue)
        {
            await commands.RunAsync(new IssueReport(month) { FirstRevisionOnly = true }, cancellation);
        }
    }

    protected override Task startAsync(CancellationToken cancellationToken)
    {
        if (running is null)
        {
            var stop = new CancellationTokenSource();
            running = (stop, Task.Run(() => RepeatAsync(stop.Token), CancellationToken.None));
        }

        return Task.CompletedTask;
    }

    protected override async Task stopAsync(CancellationToken cancellationToken)
    {
        if (running is var (stop, rounds))
        {
            running = null;
            await stop.CancelAsync();
            await rounds.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            stop.Dispose();
        }
    }

    [LoggerMessage(LogLevel.Error, "A round of scheduled duties failed, and will be repeated")]
    private partial void RoundFailed(Exception error);

    private async Task RepeatAsync(CancellationToken cancellation)
    {
        while (true)
        {
            var pause = Interval;
            try
            {
                await RoundAsync(commands, cancellation);
            }
            catch (Exception error) when (!cancellation.IsCancellationRequested)
            {
                RoundFailed(error);
                pause = IntervalAfterFailure;
            }

            await Task.Delay(pause, cancellation);
        }
    }
}

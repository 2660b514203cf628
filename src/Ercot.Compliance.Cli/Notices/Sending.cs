using Ercot.Compliance.Domain.Notices;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Delivery;

namespace Ercot.Compliance.Cli.Notices;

/// <summary>A command makes the first attempt at the notices that it raised.</summary>
internal static class Sending
{
    public static readonly Duration Patience = Duration.FromSeconds(10);

    /// <summary>A retry is there to send them, so it waits out each receiver. Any other command leaves a slow one for later.</summary>
    public static async Task<List<NoticeSummary>> TryNoticesAsync(this Call call, Outcome outcome) => await FirstAttempts.MakeAsync(
        await call.DatabaseAsync(), await call.CommandsAsync(), outcome.Deliveries, outcome is NoticesQueued ? null : Patience, call.Cancellation);

    /// <summary>Waits for a command's notices to be tried, and says what became of them.</summary>
    public static async Task SeeOffAsync(this Call call, Outcome outcome)
    {
        if (outcome.Deliveries.Count == 0)
        {
            return;
        }

        Terminal.Progress("Sending notices");
        call.Report(await call.TryNoticesAsync(outcome));
    }

    public static void Report(this Call call, List<NoticeSummary> notices)
    {
        var counts = notices.CountBy(notice => notice.State).Select(count => $"{count.Value} {count.Key.Name()}");
        var trouble = notices.Find(notice => notice.State != NoticeState.Delivered);
        var list = $"ercot-compliance notices{(call.Get(Flags.Demo) ? " --demo" : "")}";
        Terminal.Tell($"Notices: {Say.List(counts)}. {(trouble?.Detail is null ? "" : $"{trouble.Detail}. ")}See: {list}");
    }
}

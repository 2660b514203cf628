using Ercot.Compliance.Cli.Facts;
using Ercot.Compliance.Cli.Notices;
using Ercot.Compliance.Ledger.Commands;
using Ercot.Compliance.Ledger.Delivery;
using Ercot.Compliance.Ledger.Hosting;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Ledger.Upgrades;
using Microsoft.Extensions.DependencyInjection;

namespace Ercot.Compliance.Cli.Backups;

/// <summary>Upgrades a ledger before any command uses it. It reports on standard error, so that the command's own answer stays as it is.</summary>
internal static class Upgrading
{
    public static async Task RunAsync(Call call, Database database, bool sendNotices)
    {
        Terminal.Progress($"Upgrading the ledger to format {LedgerSchema.Format}");
        var host = await LedgerHost.StartAsync(database, call.Settings, call.Cancellation);
        try
        {
            var commands = host.Services.GetRequiredService<CommandBus>();
            if (await commands.RunAsync(new UpgradeLedger(), call.Cancellation) is not { Effect: { } effect } upgraded)
            {
                return;
            }

            Terminal.Tell(string.Join('\n', Lines(upgraded.FromFormat, effect)));
            if (await LedgerSchema.EncodingFaultAsync(database.Source, call.Cancellation) is { } fault)
            {
                Terminal.Warn($"{fault}; then move the ledger with backup and restore.");
            }

            if (effect.Deliveries.Count > 0 && sendNotices)
            {
                call.Report(await FirstAttempts.MakeAsync(database, commands, effect.Deliveries, Sending.Patience, call.Cancellation));
            }
            else if (effect.Deliveries.Count > 0)
            {
                Terminal.Tell($"{Say.Count(effect.Deliveries.Count, "notice")} of that will be sent by serve, or by: ercot-compliance notices retry");
            }
        }
        finally
        {
            await host.EndAsync();
        }
    }

    // Every change is listed, since the upgrade cannot be run again to see the rest.
    private static IEnumerable<string> Lines(int fromFormat, Recording effect) =>
    [
        $"Upgraded the ledger from format {fromFormat} to {LedgerSchema.Format}{(effect.Commit is { } commit ? $", as commit {commit}" : "")}.",
        RecordingText.CountChanges(effect.Changes),
        .. effect.Changes.Select(change => $"  {change.Summary}"),
        .. RecordingText.ReportsChanged(effect),
    ];
}

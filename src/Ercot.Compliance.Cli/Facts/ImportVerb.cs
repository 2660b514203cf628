using Ercot.Compliance.Domain.Batches;
using Ercot.Compliance.Import.Catalog;
using Ercot.Compliance.Ledger.Importing;
using Ercot.Compliance.Ledger.Tags;

namespace Ercot.Compliance.Cli.Facts;

internal static class ImportVerb
{
    private static readonly Option<bool> Correct = Flags.Switch(
        "--correct", "Let facts that differ from recorded ones supersede them. Needs --reason.");

    private static readonly Option<string?> Reason = Flags.Text("--reason", "TEXT", "Why the record is being corrected.");

    private static readonly Option<LocalDate?> NotifyFrom =
        Flags.Date("--notify-from", "Send notices for new entries from this day on. Default: those of the last 35 days.");

    /// <summary>The options of every command that records a batch.</summary>
    public static Symbol[] RecordingOptions => [Flags.DryRun, Correct, Reason, NotifyFrom, .. Answers.Summary.Options, .. Flags.Writing];

    public static Verb Create() => new Verb(
        "import",
        "Record the facts in files or folders, all or nothing. A repeat changes nothing.",
        "import samples/",
        "import tags.csv historian-export.csv",
        "import resources.csv hours-2025.xlsx --dry-run",
        "import deployments.csv --correct --reason \"Meter was miscalibrated\"",
        "import export.csv --map timestamp=Time --map actual_mw=NET_MW --timezone UTC")
        .Taking([.. ReadFlags.WithTelemetry, .. RecordingOptions])
        .Doing(call =>
        {
            var options = ReadFlags.Options(call) with { RecordedTags = TagQueries.Fetcher(call.DatabaseAsync, call.Cancellation) };
            return RecordAsync(call, () => FactFiles.Read(ReadFlags.Inputs(call), options, call.Cancellation));
        });

    public static async Task RecordAsync(Call call, Func<FactBatch> read)
    {
        if (call.Get(Correct) == string.IsNullOrWhiteSpace(call.Get(Reason)))
        {
            throw new UsageException("--correct and --reason TEXT go together.");
        }

        _ = call.HostAsync();

        // A read that waits on a pipe cannot be cancelled, so Ctrl-C leaves it behind.
        using var batch = await Task.Run(read).WaitAsync(call.Cancellation);
        Terminal.Progress("Waiting for the ledger");
        await RecordingText.ShowAsync(call, await call.RunAsync(new ImportFacts(batch)
        {
            Actor = call.Actor,
            CorrectionReason = call.Get(Reason),
            DryRun = call.Get(Flags.DryRun),
            NotifyFrom = call.Get(NotifyFrom),
            Progress = Terminal.Progress,
        }));
    }
}

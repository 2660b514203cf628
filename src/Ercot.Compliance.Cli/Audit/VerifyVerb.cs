using Ercot.Compliance.Ledger.Audit;

namespace Ercot.Compliance.Cli.Audit;

internal static class VerifyVerb
{
    private static readonly Option<string?> Against =
        Flags.Text("--checkpoint", "FILE", "Also check that all that this checkpoint saw is still there, unchanged.");

    private static readonly Backups.SinceFlag Since = new("Check only the events and samples that are new since this checkpoint or backup.");

    public static Verb Create() => new Verb(
        "verify",
        "Check every event against its hash chain, and every projection against a replay.",
        "verify",
        "verify --checkpoint checkpoint-2024-05.json",
        "verify --since checkpoint-2024-05.json")
        .Taking([Against, Since.Option, .. Answers.Summary.Options, .. Flags.Place])
        .Doing(async call =>
        {
            var since = call.Get(Against) is null || call.Get(Since.Option) is null
                ? await Since.ReadAsync(call)
                : throw new UsageException("--checkpoint checks all that came before it, and --since none of that. Give one.");
            var checkpoint = call.Get(Against) is { } file ? Checkpoint.Parse(await File.ReadAllTextAsync(file, call.Cancellation), file) : null;
            Terminal.Progress("Verifying");
            var verification = since is null
                ? await Verification.RunAsync(await call.DatabaseAsync(), checkpoint, call.Cancellation)
                : await Verification.SinceAsync(await call.DatabaseAsync(), since, call.Cancellation);
            call.ExitCode = verification.Passed ? ExitCode.Done : ExitCode.Refused;
            Answers.Summary.Write(call, verification, writer => Write(writer, verification));
        });

    private static void Write(TextWriter writer, Verification verification)
    {
        foreach (var finding in verification.Findings)
        {
            writer.WriteLine(TextTable.Wrap($"{finding.Stream}: {finding.Problem}"));
        }

        var checkpoint = verification.CheckpointPosition is { } position ? $", against the checkpoint of position {position}."
            : verification.SincePosition is { } since
            ? $", since position {since}. It did not check the events and samples up to there, or any projection. "
            + "Run verify without --since for those."
            : ". Without --checkpoint, a rewrite of the whole chain or the loss of its last commits would not show.";
        writer.WriteLine(TextTable.Wrap(
            $"{(verification.Passed ? "Passed" : $"FAILED with {Say.Count(verification.Findings.Count, "finding")}")}: checked "
            + $"{Say.Count(verification.Events, "event")} in {Say.Count(verification.Streams, "stream")} "
            + $"up to position {verification.LedgerPosition}{checkpoint}"));
    }
}

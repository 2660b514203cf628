using Ercot.Compliance.Ledger.Audit;

namespace Ercot.Compliance.Cli.Audit;

internal static class CheckpointVerb
{
    public static Verb Create() => new Verb(
        "checkpoint",
        "Write a small file of the ledger's hashes, to keep elsewhere and verify against later.",
        "checkpoint --out checkpoint-2024-05.json")
        .Taking([Flags.Out, .. Flags.Place])
        .Doing(async call => Answers.WriteJson(call, await Checkpoint.TakeAsync(await call.ViewAsync(), call.Cancellation)));
}

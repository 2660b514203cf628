using Ercot.Compliance.Ledger.Importing;

namespace Ercot.Compliance.Cli.Facts;

internal static class VoidVerb
{
    private static readonly Argument<string> Key = new("FACT")
    {
        Description =
            "The fact's key, as facts lists it, or a start of it that fits no other. An hour is hour/DAY/HOUR_ENDING, with r after a repeated one. "
            + "A day's telemetry is telemetry/DAY.",
    };

    private static readonly Option<string> Reason = new("--reason") { HelpName = "TEXT", Description = "Why it is withdrawn.", Required = true };

    public static Verb Create() => new Verb(
        "void",
        "Withdraw one fact, with a reason. It stays in the record as withdrawn.",
        "void UNIT_7 deployment/rrs/2024-05-06 --reason \"It was another unit's\"",
        "void UNIT_7 hour/2024-05-06/15 --reason \"Telemetry was frozen\" --dry-run")
        .Taking([Flags.Resource, Key, Reason, Flags.DryRun, .. Answers.Summary.Options, .. Flags.Writing])
        .Doing(async call => await RecordingText.ShowAsync(call, await call.RunAsync(
            new VoidFact(call.Get(Flags.Resource)!, call.Get(Key)!, call.Get(Reason)!) { Actor = call.Actor, DryRun = call.Get(Flags.DryRun) })));
}

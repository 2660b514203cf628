using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Embedded;
using Ercot.Compliance.Web.Access;

namespace Ercot.Compliance.Cli.Backups;

internal static class BackupVerb
{
    private static readonly Argument<string?> Target =
        new("FILE") { Description = "The file to write, or - for standard output.", Arity = ArgumentArity.ZeroOrOne };

    private static readonly Option<string?> Out = Flags.Text("--out", "FILE", "The same as FILE.");

    private static readonly Option<bool> Replace = Flags.Switch("--replace", "Replace the file if it exists.");

    private static readonly SinceFlag Since =
        new("Write only what is new since this backup or checkpoint. To restore it you need every backup before it, back to a whole one.");

    public static Verb Create() => new Verb(
        "backup",
        "Write the whole ledger, with its users, to one portable file. It may be in use meanwhile.",
        "backup ledger-2025-06-01.jsonl.gz",
        "backup ledger-2025-06-02.jsonl.gz --since ledger-2025-06-01.jsonl.gz",
        "backup nightly.jsonl.gz --replace --db postgres://compliance@db.example/ledger")
        .Taking([Target, Out, Since.Option, Replace, .. Flags.Place])
        .Doing(async call =>
        {
            var (file, since) = (FileOf(call), await Since.ReadAsync(call));
            var database = await call.DatabaseAsync();
            await AccessSchema.EnsureAsync(database.Source, call.Cancellation);
            using var whole = file == "-" ? null : new PrivateFile(file);
            var (contents, damage) = await Backup.WriteAsync(
                database, AccessSchema.Kept, since, whole?.Stream ?? Console.OpenStandardOutput(),
                events => Terminal.Progress(() => $"Backing up: {events:N0} events"), call.Cancellation);

            // A damaged ledger is kept as evidence, but must not take the place of the last good backup.
            var suffix = damage is [] ? "" : ".damaged";
            whole?.Finish(suffix);
            Terminal.Tell($"Wrote {(whole is null ? "a backup" : file + suffix)}: {Describe(contents)}.");
            if (since is not null)
            {
                Terminal.Tell(
                    $"It holds only what came after position {since.LedgerPosition}. Keep the backups up to there: restore needs them too.");
            }

            if (damage is [var first, ..])
            {
                throw new RefusedException($"The ledger is damaged, so restore will refuse this backup. {first.Stream}: {first.Problem} Run verify.");
            }
        });

    public static string Describe(BackupContents contents) =>
        $"{Say.List(contents.Lines.Where(IsTold).Select(kind => Say.Count(kind.Value, kind.Key)))}, "
        + $"up to position {contents.LedgerPosition}, recorded {contents.RecordedAt.Clock()}";

    private static bool IsTold(KeyValuePair<string, long> lines) => lines.Key != BackupFormat.Settings.Kind && lines is not (BackupFormat.Block, 0);

    private static string FileOf(Call call) => (call.Get(Target), call.Get(Out)) switch
    {
        (not null, not null) or (null or "", null or "") => throw new UsageException("Name one file to write."),
        var (given, flagged) => (given ?? flagged!) switch
        {
            "-" when !Console.IsOutputRedirected => throw new UsageException("A backup cannot be shown in a terminal. Name a file."),
            var file when Directory.Exists(file) => throw new RefusedException($"{file} is a folder. Name a file."),
            var file when call.Get(Since.Option) is { } earlier && Path.GetFullPath(earlier) == Path.GetFullPath(file) =>
                throw new RefusedException($"{file} is the backup that this one would rest on. Name another file."),
            var file when File.Exists(file) && !call.Get(Replace) => throw new RefusedException($"{file} exists. Name another, or add --replace."),
            var file => file,
        },
    };
}

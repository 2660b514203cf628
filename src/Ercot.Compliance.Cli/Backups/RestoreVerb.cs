using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Access;

namespace Ercot.Compliance.Cli.Backups;

internal static class RestoreVerb
{
    private static readonly Argument<string?> Source =
        new("FILE") { Description = "A backup, or - for standard input.", Arity = ArgumentArity.ExactlyOne };

    public static Verb Create() => new Verb(
        "restore",
        "Rebuild a ledger from a backup, in a new folder or an empty database. It sends no notice.",
        "restore ledger-2025-06-01.jsonl.gz --data /srv/ledger",
        "restore ledger-2025-06-01.jsonl.gz --db postgres://compliance@db.example/ledger")
        .Taking([Source, .. Answers.Summary.Options, Flags.Data, Flags.Db])
        .Doing(async call =>
        {
            var file = call.Get(Source)!;
            using var backup = file == "-" ? new BackupReader(Console.OpenStandardInput(), "Standard input")
                : File.Exists(file) ? new BackupReader(File.OpenRead(file), file)
                : throw new RefusedException($"There is no file {file}.");
            var header = await backup.HeaderAsync(call.Cancellation);

            var database = await call.DatabaseAsync();
            await AccessSchema.EnsureAsync(database.Source, call.Cancellation);
            var restored = await Restore.RunAsync(
                database, AccessSchema.Kept, header, backup, events => Terminal.Progress($"Restoring: {events:N0} events"), call.Cancellation);
            if (header.Format < LedgerSchema.Format)
            {
                await Upgrading.RunAsync(call, database, sendNotices: false);
            }

            Answers.Summary.Write(call, restored, writer =>
            {
                writer.WriteLine(TextTable.Wrap($"Restored {BackupVerb.Describe(restored.Contents)}. Every hash was checked."));
                if (restored.PendingNotices > 0)
                {
                    writer.WriteLine(TextTable.Wrap(
                        $"{Say.Count(restored.PendingNotices, "notice")} had not been delivered by then, and may have been since. "
                        + "To send what is pending: ercot-compliance notices retry"));
                }
            });
        });
}

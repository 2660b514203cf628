using Ercot.Compliance.Ledger.Backups;
using Ercot.Compliance.Ledger.Storage;
using Ercot.Compliance.Web.Access;

namespace Ercot.Compliance.Cli.Backups;

internal static class RestoreVerb
{
    private static readonly Argument<string[]> Sources = new("FILE")
    {
        Description = "A backup, or - for standard input. With it, in any order, those that were made since.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static Verb Create() => new Verb(
        "restore",
        "Rebuild a ledger from a backup, in a new folder or an empty database. It sends no notice.",
        "restore ledger-2025-06-01.jsonl.gz --data /srv/ledger",
        "restore whole.gz monday.gz --db postgres://compliance@db.example/ledger")
        .Taking([Sources, .. Answers.Summary.Options, Flags.Data, Flags.Db])
        .Doing(async call =>
        {
            List<BackupReader> backups = [];
            foreach (var file in call.Get(Sources)!)
            {
                backups.Add(await (file == "-" ? BackupReader.OpenAsync(Console.OpenStandardInput(), "Standard input", call.Cancellation)
                    : File.Exists(file) ? BackupReader.OpenAsync(File.OpenRead(file), file, call.Cancellation)
                    : throw new RefusedException($"There is no file {file}.")));
            }

            var chain = new BackupChain(backups);
            var database = await call.DatabaseAsync();
            await AccessSchema.EnsureAsync(database.Source, call.Cancellation);
            var restored = await Restore.RunAsync(
                database, AccessSchema.Kept, chain, events => Terminal.Progress($"Restoring: {events:N0} events"), call.Cancellation);
            backups.ForEach(backup => backup.Dispose());
            if (restored.Contents.Format < LedgerSchema.Format)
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
